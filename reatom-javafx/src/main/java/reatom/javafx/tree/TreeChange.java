package reatom.javafx.tree;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.RowMoves;

/** Follows the rows of a tree by their tree items. The control is told of the change with no details. */
final class TreeChange<T> implements RowMoves {
    private final TreeControl<T> tree;
    private final IntFunction<@Nullable TreeItem<T>> before;
    private final ToIntFunction<TreeItem<T>> after;

    TreeChange(TreeControl<T> tree) {
        this.tree = tree;
        before = tree.itemFinder();
        after = tree.rowFinder();
    }

    @Override
    public IntSupplier follow(int row) {
        TreeItem<T> item = before.apply(row);
        return () -> item == null ? -1 : after.applyAsInt(item);
    }

    @Override
    public IntStream arrivals() {
        return IntStream.range(0, tree.size());
    }

    @Override
    public boolean upsetsModel(List<RowControl.Position> selected) {
        return false;
    }
}
