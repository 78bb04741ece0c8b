package reatom.core.check;

/** The owner of the scope that async work runs in. */
public interface ResourceRun {

    /** Returns the origin of the resource or async action whose work this is. */
    Object origin();
}
