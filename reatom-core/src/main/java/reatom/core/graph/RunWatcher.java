package reatom.core.graph;

/** Watches the runs of one computed or effect for the development checks. */
public interface RunWatcher {

    /** Called while the node still has the sources of its last run. */
    void beforeRun(Node node);

    void afterRun(Node node);
}
