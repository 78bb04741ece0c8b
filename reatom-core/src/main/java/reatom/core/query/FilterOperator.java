package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/** Keeps the items that pass a test. Such a row weighs 1, so the weight before it is its index in the result. */
final class FilterOperator {
    private FilterOperator() {}

    static <T> Query<T> filter(QueryView<T> source, Predicate<? super T> test) {
        Supplier<TreeList<T>> state = RowTracker.<TreeList<T>>fold(
                source,
                RowFunction.<T>pure(test::test).weighing(value -> passes(value) ? 1 : 0),
                () -> TreeList.of(List.of()),
                FilterOperator::follow,
                "filter");
        return source.derived(state, "filter");
    }

    private static boolean passes(@Nullable Object value) {
        return value instanceof Boolean passes && passes;
    }

    private static <T> TreeList<T> follow(TreeList<T> list, RowEdit edit) {
        Rows taken = edit.taken();
        int[] vacated = new int[taken.values.length];
        int[] places = new int[vacated.length];
        int out = 0;
        for (int i = 0; i < places.length; i++) {
            places[i] = passes(taken.values[i]) ? out : NEW;
            if (places[i] != NEW) {
                vacated[out++] = taken.offsets[i];
            }
        }
        Rows put = edit.put();
        int[] filled = new int[put.values.length];
        int[] sources = new int[filled.length];
        @Nullable Object[] added = new Object[filled.length];
        int in = 0;
        for (int i = 0; i < filled.length; i++) {
            if (passes(put.values[i])) {
                int source = edit.indexes().sources[i];
                filled[in] = put.offsets[i];
                sources[in] = source == NEW ? NEW : places[source];
                added[in++] = put.items[i];
            }
        }
        return list.with(
                new IndexEdit(Arrays.copyOf(vacated, out), Arrays.copyOf(filled, in), Arrays.copyOf(sources, in)),
                OperatorState.cast(Arrays.copyOf(added, in)));
    }
}
