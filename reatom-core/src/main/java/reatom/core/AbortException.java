package reatom.core;

import java.util.concurrent.CancellationException;

/** Says that work was stopped on purpose: a third outcome beside success and failure, never reported as an error. */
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
