package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;
import static reatom.core.query.OperatorState.cast;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Alignment;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/**
 * Lists the items of each row's list, one list after the other. A row weighs the size of its list, so the weight before it is
 * where that list starts in the result. The edit of the result is the edits of these lists side by side.
 */
final class FlattenOperator {
    private static final TreeList<Object> EMPTY = TreeList.of(List.of());

    private FlattenOperator() {}

    /** A row's list. Two lists of equal items differ, since an item may have atoms of its own. */
    private record Part(TreeList<?> list) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Part part && part.list == list;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(list);
        }
    }

    static <T, R> Query<R> flatten(
            QueryView<T> source, Function<? super T, ? extends @Nullable Collection<? extends R>> mapper) {
        RowFunction function = FlattenOperator.<T>listing(mapper).watching(part -> RowFunction.isMutable(listOf(part)));
        return RowTracker.<R>map(source, function, FlattenOperator::follow, "flatMapItems");
    }

    static <T> Query<T> concat(List<QueryView<T>> parts, @Nullable String name) {
        TreeList<QueryView<T>> all = TreeList.of(parts);
        QueryView<QueryView<T>> source = new QueryView<>(
                () -> all,
                () -> parts.stream().mapToLong(QueryView::itemsMutation).max().orElse(0),
                name);
        return RowTracker.<T>map(
                source, FlattenOperator.<QueryView<T>>listing(QueryView::rows), FlattenOperator::follow, "concat");
    }

    private static <T> RowFunction listing(Function<? super T, ? extends @Nullable Collection<?>> mapper) {
        RowFunction function = RowFunction.<T>pure(item -> {
            Collection<?> items = mapper.apply(item);
            return new Part(items == null || items.isEmpty() ? EMPTY : TreeList.of(items));
        });
        return function.weighing(value -> listOf(value).size());
    }

    private static TreeList<?> listOf(@Nullable Object value) {
        return OperatorState.<Part>cast(value).list;
    }

    private static <R> TreeList<R> follow(TreeList<R> list, RowEdit edit) {
        if (edit.isEmpty()) {
            return list;
        }
        IndexEdit rows = edit.indexes();
        Alignment order = rows.align(edit.oldSize(), place -> false);
        IndexEdit[] inner = new IndexEdit[rows.filled.length];
        int[][] leaving = new int[rows.vacated.length][];
        for (int in = 0; in < inner.length; in++) {
            int source = rows.sources[in];
            TreeList<?> before = source == NEW ? EMPTY : listOf(edit.taken().values[source]);
            Alignment alignment = before.alignWith(listOf(edit.put().values[in]));
            inner[in] = order.isMoved(order.pieceAt(rows.filled[in])) ? moveAll(alignment) : IndexEdit.of(alignment);
            if (source != NEW) {
                leaving[source] = inner[in].vacated;
            }
        }
        int[] starts = new int[leaving.length + 1];
        for (int out = 0; out < leaving.length; out++) {
            if (leaving[out] == null) {
                leaving[out] =
                        IndexEdit.range(0, listOf(edit.taken().values[out]).size());
            }
            starts[out + 1] = starts[out] + leaving[out].length;
        }
        int[] vacated = new int[starts[leaving.length]];
        for (int out = 0; out < leaving.length; out++) {
            for (int i = 0; i < leaving[out].length; i++) {
                vacated[starts[out] + i] = edit.taken().offsets[out] + leaving[out][i];
            }
        }
        int[] filled = new int
                [Arrays.stream(inner).mapToInt(part -> part.filled.length).sum()];
        int[] sources = new int[filled.length];
        @Nullable Object[] added = new Object[filled.length];
        for (int in = 0, next = 0; in < inner.length; in++) {
            Object[] items = listOf(edit.put().values[in]).itemsAt(inner[in].filled);
            for (int i = 0; i < items.length; i++, next++) {
                int source = inner[in].sources[i];
                filled[next] = edit.put().offsets[in] + inner[in].filled[i];
                sources[next] = source == NEW ? NEW : starts[rows.sources[in]] + source;
                added[next] = items[i];
            }
        }
        return list.with(new IndexEdit(vacated, filled, sources), cast(added));
    }

    /** Returns the edit that takes out all items of a list, as they move with their row. */
    private static IndexEdit moveAll(Alignment alignment) {
        int[] sources = new int[alignment.size()];
        Arrays.setAll(sources, alignment::originOf);
        return new IndexEdit(IndexEdit.range(0, alignment.oldSize()), IndexEdit.range(0, sources.length), sources);
    }
}
