package reatom.javafx.quirk;

import javafx.scene.control.MultipleSelectionModel;

/**
 * A table's stock selection model removes its selected indices one by one, and counts the rest each time. Clearing 200,000 rows
 * takes minutes. Its list of indices is read-only, except that {@code clear()} empties it at once. {@code LargeSelectionsTest}
 * fails if that changes.
 */
public final class LargeSelections {
    private static final int MANY = 5_000;

    private LargeSelections() {}

    /** Makes the {@code clearSelection()} that must follow this call quick, however many rows are selected. */
    public static void prepareToClear(MultipleSelectionModel<?> model) {
        if (model.getSelectedIndices().size() > MANY
                && model.getClass().getName().startsWith("javafx.scene.control.TableView$")) {
            model.getSelectedIndices().clear();
        }
    }
}
