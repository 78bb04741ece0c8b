package reatom.javafx.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.FocusedCell;
import reatom.javafx.selection.RangeStart;
import reatom.javafx.selection.ScrollAnchor;
import reatom.javafx.selection.SelectionBinding;

/**
 * Carries a tree's selection, focus, scroll position and open editor across a change of its rows. JavaFX's own models
 * miscount expanded rows that come or go, select a neighbour of a removed row, and lose nested rows in a sort.
 */
final class TreeRestorer<T> {
    private final TreeControl<T> tree;
    private final SelectionBinding.@Nullable Pause pause;
    private final List<TreeControl.TreePosition<T>> selected;
    private final TreeControl.TreePosition<T> focused;
    private final RangeStart rangeStart;
    private final int top;
    private final @Nullable FocusedCell editor;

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
                        .sorted(Comparator.comparing(position -> position.row() == lead))
                        .toList();
        focused = tree.focused();
        rangeStart = new RangeStart(tree.control);
        top = ScrollAnchor.of(tree.control).top();
        editor = FocusedCell.of(tree.control);
        IntFunction<@Nullable TreeItem<T>> finder = tree.itemFinder(selected.size());
        selected.forEach(position -> items.put(position.row(), finder.apply(position.row())));
        for (int row : new int[] {
            focused.row(), rangeStart.row(), top, top < 0 ? -1 : top + 1, editor == null ? -1 : editor.row()
        }) {
            items.put(row, finder.apply(row));
        }
        pause = SelectionBinding.pause(tree.control);
    }

    /** Runs {@code announce}, which tells the control, and restores the state, if the rows have {@code changed}. */
    void finish(boolean changed, Runnable announce) {
        IntUnaryOperator follow = row -> row;
        int editorRow = editor == null ? -1 : editor.row();
        IntConsumer moveIn = row -> {};
        try {
            if (changed) {
                moveIn = editor == null ? moveIn : editor.moveOut();
                announce.run();
                follow = follower();
                restoreSelection(follow);
                restoreFocus(follow);
                rangeStart.moveTo(follow.applyAsInt(rangeStart.row()));
                restoreScroll(follow);
            }
        } finally {
            if (pause != null) {
                pause.resume(
                        Arrays.stream(pause.selected()).map(follow).toArray(),
                        IntStream.range(0, changed ? tree.size() : 0));
            }
        }
        moveIn.accept(follow.applyAsInt(editorRow));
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
        List<TreeControl.TreePosition<T>> wanted = selected.stream()
                .map(position -> new TreeControl.TreePosition<>(follow.applyAsInt(position.row()), position.column()))
                .filter(position -> position.row() >= 0)
                .toList();
        if (model != null && !wanted.equals(selected)) {
            tree.select(model, wanted);
        }
    }

    private void restoreFocus(IntUnaryOperator follow) {
        if (focused.row() >= 0) {
            int row = follow.applyAsInt(focused.row());
            tree.focus(new TreeControl.TreePosition<>(
                    row >= 0 ? row : Math.min(focused.row(), tree.size() - 1), focused.column()));
        }
    }

    /** The view stays with its first rows while those stay together, and otherwise at its place. */
    private void restoreScroll(IntUnaryOperator follow) {
        int row = follow.applyAsInt(top);
        int next = follow.applyAsInt(top + 1);
        if (top >= 0 && row >= 0 && row != top && (next < 0 || next == row + 1)) {
            ScrollAnchor.of(tree.control).moveTo(row);
        }
    }
}
