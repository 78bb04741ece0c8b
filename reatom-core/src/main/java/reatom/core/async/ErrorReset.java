package reatom.core.async;

/** When {@link AsyncUnit#error} is cleared. See {@link Async#withErrorReset}. */
public enum ErrorReset {
    /** When a run starts. This is the default. */
    ON_CALL,
    /** When a run succeeds. */
    ON_FULFILL,
    /** Only by a write or a reset. */
    NEVER
}
