package reatom.core;

import java.util.concurrent.CancellationException;

/**
 * Says that work was stopped on purpose, because its result is no longer wanted. An abort is neither a success nor a
 * failure, and the library never reports it as an error.
 */
public final class AbortException extends CancellationException implements ControlFlow {
    private static final long serialVersionUID = 1L;

    /** Why the work was stopped. */
    private final String reason;

    /** Makes the abort of the scope or unit named {@code scope}. */
    public AbortException(String scope, String reason) {
        super(scope + " was aborted: " + reason);
        this.reason = reason;
    }

    /** Returns why the work was stopped. */
    public String reason() {
        return reason;
    }
}
