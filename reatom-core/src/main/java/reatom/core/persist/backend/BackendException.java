package reatom.core.persist.backend;

/** A refusal of a back end that is no failure of input or output. The message is meant for the user. */
public final class BackendException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why the back end refused. */
    public enum Reason {
        /** Another storage has the folder open. */
        IN_USE,
        /** The place cannot hold data at all. */
        NO_FOLDER,
        /** What lies under the key cannot be a record. */
        NO_RECORD
    }

    private final Reason reason;

    BackendException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
