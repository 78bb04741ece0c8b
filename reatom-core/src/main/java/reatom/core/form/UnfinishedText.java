package reatom.core.form;

/** Refuses text that more typing can make right, so that a field need not complain while it has the focus. */
final class UnfinishedText extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UnfinishedText(String message) {
        super(message);
    }
}
