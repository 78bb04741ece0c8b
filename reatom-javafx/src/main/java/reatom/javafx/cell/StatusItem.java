package reatom.javafx.cell;

import javafx.css.PseudoClass;
import javafx.scene.control.Cell;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;

/**
 * A row of a tree that has no item, and says why the children of its parent are not there.
 *
 * @param <T> the type of the other rows' items
 */
public final class StatusItem<T> extends TreeItem<T> {
    private static final PseudoClass LOADING = PseudoClass.getPseudoClass("loading");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final String text;
    private final boolean failed;

    /** Makes the row of children that are loading, or have {@code failed} to. */
    public StatusItem(String text, boolean failed) {
        this.text = text;
        this.failed = failed;
    }

    /** Makes a cell that has no item show {@code row}, if that is a status. */
    public static void show(Cell<?> cell, @Nullable TreeItem<?> row) {
        if (row instanceof StatusItem<?> status) {
            cell.pseudoClassStateChanged(status.failed ? FAILED : LOADING, true);
            if (cell.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY) {
                cell.setGraphic(new Label(status.text));
            } else {
                cell.setText(status.text);
            }
        }
    }

    /** Takes any status out of a cell, before that is given its next row. */
    public static void hide(Cell<?> cell) {
        if (cell.getPseudoClassStates().contains(LOADING)
                || cell.getPseudoClassStates().contains(FAILED)) {
            cell.pseudoClassStateChanged(LOADING, false);
            cell.pseudoClassStateChanged(FAILED, false);
            if (cell.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY) {
                cell.setGraphic(null);
            } else {
                cell.setText(null);
            }
        }
    }

    /** Returns the text, for cells of the application's own. */
    @Override
    public String toString() {
        return text;
    }
}
