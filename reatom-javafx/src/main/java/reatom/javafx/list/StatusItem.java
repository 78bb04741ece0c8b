package reatom.javafx.list;

import javafx.css.PseudoClass;
import javafx.scene.control.Cell;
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

    /** Makes a cell that has just been updated show {@code row} if that is a status, and stop showing an earlier one. */
    public static void show(Cell<?> cell, @Nullable TreeItem<?> row) {
        StatusItem<?> status = row instanceof StatusItem<?> item ? item : null;
        cell.pseudoClassStateChanged(LOADING, status != null && !status.failed);
        cell.pseudoClassStateChanged(FAILED, status != null && status.failed);
        if (status != null) {
            cell.setText(status.text);
        }
    }

    /** Returns the text, for cells of the application's own. */
    @Override
    public String toString() {
        return text;
    }
}
