package reatom.core.form.text;

/** Refuses text that more typing can make right, so that a field need not complain while it has the focus. */
public final class UnfinishedTextException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UnfinishedTextException(String message) {
        super(message);
    }
}
