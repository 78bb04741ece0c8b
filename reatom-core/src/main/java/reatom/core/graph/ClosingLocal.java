package reatom.core.graph;

/** Data of a context that has something to finish before the context drops it. */
public interface ClosingLocal {

    /** Called once, with the context held, after all work was aborted. It must use no atom. */
    void contextCloses();
}
