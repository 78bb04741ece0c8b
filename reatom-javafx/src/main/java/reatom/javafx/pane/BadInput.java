package reatom.javafx.pane;

/** Says what is wrong with something that the user typed. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadInput(String problem) {
        super(problem, null, false, false);
    }
}
