package reatom.core.async;

/** What a call of an action does about its other runs. See {@link Async#withAbort(AbortStrategy)}. */
public enum AbortStrategy {
    /** A call aborts the earlier runs, and what they have left running. */
    LAST_IN_WIN,
    /** While a run is pending, a call is aborted without running. */
    FIRST_IN_WIN,
    /** Runs overlap, and end early only when aborted. */
    MANUAL,
    /** Runs overlap, and what a run has left running is aborted when it ends. */
    FINALLY
}
