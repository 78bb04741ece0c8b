package reatom.core.async;

/**
 * What happens when an action is called while an earlier call is still running. See
 * {@link Async#withAbort(AbortStrategy)}.
 */
public enum AbortStrategy {
    /** The new call aborts the earlier calls, and the effects and forks that they have left running. */
    LAST_IN_WIN,
    /** The new call does not run. It returns a future that is already aborted. */
    FIRST_IN_WIN,
    /**
     * The calls run side by side, as they do by default. In addition, a call that waits for a
     * {@linkplain Async#withRetry retry} is not aborted by a newer call.
     */
    MANUAL,
    /** The calls run side by side. When a call ends, the effects and forks that it has left running are aborted. */
    FINALLY
}
