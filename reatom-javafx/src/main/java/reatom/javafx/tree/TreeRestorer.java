package reatom.javafx.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TreeItem;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import reatom.javafx.list.SelectionBinding;

/**
 * Carries a tree's selection, focus and scroll position across a change of its rows. JavaFX's own models
 * miscount expanded rows that come or go, select a neighbour of a removed row, and lose nested rows in a sort.
 */
final class TreeRestorer<T> {
    private final TreeControl<T> tree;
    private final SelectionBinding.@Nullable Pause pause;
    private final List<TreeControl.Spot<T>> selected;
    private final TreeControl.Spot<T> focused;
    private final int top;
    private final double offset;

    /** The items of the rows above, from before the change. */
    private final Map<Integer, @Nullable TreeItem<T>> items = new HashMap<>();

    /** Notes the state. The rows must not have changed yet. */
    TreeRestorer(TreeControl<T> tree) {
        this.tree = tree;
        MultipleSelectionModel<TreeItem<T>> model = tree.selection();
        int lead = model == null ? -1 : model.getSelectedIndex();
        selected = model == null
                ? List.of()
                : tree.selected(model).stream()
                        .sorted(Comparator.comparing(spot -> spot.row() == lead))
                        .toList();
        focused = tree.focused();
        // A control at its very start stays there, so that new first rows are seen.
        VirtualFlow<?> flow = tree.flow();
        IndexedCell<?> first = flow == null || flow.getPosition() == 0 ? null : flow.getFirstVisibleCell();
        top = first == null ? -1 : first.getIndex();
        offset = first == null ? 0 : first.getLayoutY();
        IntFunction<@Nullable TreeItem<T>> finder = tree.itemFinder(selected.size());
        selected.forEach(spot -> items.put(spot.row(), finder.apply(spot.row())));
        for (int row : new int[] {focused.row(), top, top < 0 ? -1 : top + 1}) {
            items.put(row, finder.apply(row));
        }
        pause = SelectionBinding.pause(tree.control);
    }

    /** Runs {@code announce}, which tells the control, and restores the state, if the rows have {@code changed}. */
    void finish(boolean changed, Runnable announce) {
        IntUnaryOperator follow = row -> row;
        try {
            if (changed) {
                announce.run();
                follow = follower();
                restoreSelection(follow);
                restoreFocus(follow);
                restoreScroll(follow);
            }
        } finally {
            if (pause != null) {
                pause.resume(
                        Arrays.stream(pause.selected()).map(follow).toArray(),
                        IntStream.range(0, changed ? tree.size() : 0));
            }
        }
    }

    private IntUnaryOperator follower() {
        // This makes the control count its rows, which it would otherwise do for each one that is looked up.
        var unused = tree.size();
        ToIntFunction<TreeItem<T>> finder = tree.rowFinder(selected.size());
        Map<Integer, Integer> rows = new HashMap<>();
        items.forEach((row, item) -> rows.put(row, item == null ? -1 : finder.applyAsInt(item)));
        return row -> rows.getOrDefault(row, -1);
    }

    private void restoreSelection(IntUnaryOperator follow) {
        MultipleSelectionModel<TreeItem<T>> model = tree.selection();
        List<TreeControl.Spot<T>> wanted = selected.stream()
                .map(spot -> new TreeControl.Spot<>(follow.applyAsInt(spot.row()), spot.column()))
                .filter(spot -> spot.row() >= 0)
                .toList();
        if (model != null && !wanted.equals(selected)) {
            tree.select(model, wanted);
        }
    }

    private void restoreFocus(IntUnaryOperator follow) {
        if (focused.row() >= 0) {
            int row = follow.applyAsInt(focused.row());
            tree.focus(new TreeControl.Spot<>(
                    row >= 0 ? row : Math.min(focused.row(), tree.size() - 1), focused.column()));
        }
    }

    /** The view stays with its first rows while those stay together, and otherwise at its place. */
    private void restoreScroll(IntUnaryOperator follow) {
        VirtualFlow<?> flow = tree.flow();
        int row = follow.applyAsInt(top);
        int next = follow.applyAsInt(top + 1);
        if (flow != null && top >= 0 && row >= 0 && row != top && (next < 0 || next == row + 1)) {
            // The flow learns the new number of rows in a layout pass.
            tree.control.layout();
            flow.scrollToTop(row);
            flow.layout();
            flow.scrollPixels(-offset);
        }
    }
}
