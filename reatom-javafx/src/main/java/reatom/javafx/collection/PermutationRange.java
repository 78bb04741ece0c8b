package reatom.javafx.collection;

import java.util.List;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** The rows that an event reports as permuted. */
record PermutationRange(int from, int to) {
    /** A selection model is left to go through this many rows, and as many again for each selected one. */
    private static final int AFFORDABLE = 64;

    /**
     * Returns what to tell the listeners of stock controls. Their selection models hash each index in the range, though
     * they look up only the selected ones, and nothing else of them reads it. So it leaves out what lies before and after
     * the selection. If that is still long, it is empty, and the selection is restored after the change.
     */
    static PermutationRange forControls(List<Control> controls, Permutation permutation) {
        if (controls.isEmpty() || permutation.to - permutation.from <= AFFORDABLE) {
            return new PermutationRange(permutation.from, permutation.to);
        }
        int from = permutation.to;
        int to = permutation.from;
        long selected = 0;
        for (Control control : controls) {
            MultipleSelectionModel<?> model = selectionOf(control);
            for (int row : model == null ? List.<Integer>of() : model.getSelectedIndices()) {
                if (row >= permutation.from && row < permutation.to) {
                    from = Math.min(from, row);
                    to = Math.max(to, row + 1);
                    selected++;
                }
            }
        }
        return selected == 0 || to - from > AFFORDABLE * (selected + 1)
                ? new PermutationRange(permutation.from, permutation.from)
                : new PermutationRange(from, to);
    }

    /** Returns the selection model of a list or a table, and null for another control. */
    static @Nullable MultipleSelectionModel<?> selectionOf(Control control) {
        return control instanceof ListView<?> list
                ? list.getSelectionModel()
                : control instanceof TableView<?> table ? table.getSelectionModel() : null;
    }
}
