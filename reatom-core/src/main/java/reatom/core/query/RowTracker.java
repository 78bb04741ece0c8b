package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;
import reatom.core.graph.Graph;
import reatom.core.graph.InnerNodes;

/**
 * Runs an operator's function, such as the test of a filter, on each row, and tells the operator which rows have
 * changed. Finding a changed row takes O(log n). An instance is the state of one operator in one context. It keeps the
 * rows in a {@link RowTree}.
 *
 * <p>No edit describes a change that {@code mutate} has made inside a key, or inside an item that an earlier operator made. After
 * such a change the operator starts over.
 *
 * @param <S> the operator's result
 */
final class RowTracker<S> {
    private final Graph graph;
    private final TreeList<?> source;

    /** Null for no rows. */
    private final @Nullable RowTree rows;

    private final S result;

    /** Whether rows may have computeds of their own, from when the source was short. */
    private final boolean tracksAlone;

    /** The number of the newest change in place that the result has taken in. */
    private final long mutation;

    /** What {@link #mutation} was when a value was last found to have changed in place, or 0. */
    private final long valuesMutation;

    /** The index of a row whose leaf was spliced in place, or -1. It matters if the operator then threw, and is still here. */
    private int spoiled = -1;

    private RowTracker(
            Graph graph,
            TreeList<?> source,
            @Nullable RowTree rows,
            S result,
            boolean tracksAlone,
            long valuesMutation) {
        this.valuesMutation = valuesMutation;
        this.tracksAlone = tracksAlone;
        this.graph = graph;
        this.source = source;
        this.rows = rows;
        this.result = result;
        this.mutation = InnerNodes.lastMutation(graph);
    }

    private static <S> RowTracker<S> empty(Graph graph, S result) {
        return new RowTracker<>(graph, TreeList.of(List.of()), null, result, false, 0);
    }

    /** Derives a result that {@code update} keeps in step with the rows. The edit is empty if only its own atoms changed. */
    static <S> Supplier<S> fold(
            QueryView<?> source,
            RowFunction function,
            Supplier<S> initial,
            BiFunction<S, RowEdit, S> update,
            String operator) {
        Supplier<RowTracker<S>> state = track(source, function, initial, update, operator);
        return () -> state.get().result;
    }

    /** Like {@link #fold}, for a query whose items come from the function's values. */
    static <R> QueryView<R> map(
            QueryView<?> source,
            RowFunction function,
            BiFunction<TreeList<R>, RowEdit, TreeList<R>> update,
            String operator) {
        Supplier<RowTracker<TreeList<R>>> state =
                RowTracker.<TreeList<R>>track(source, function, () -> TreeList.of(List.of()), update, operator);
        return new QueryView<R>(
                () -> state.get().result,
                () -> Math.max(state.get().valuesMutation, source.itemsMutation()),
                source.nameOf(operator));
    }

    private static <S> Supplier<RowTracker<S>> track(
            QueryView<?> source,
            RowFunction function,
            Supplier<S> initial,
            BiFunction<S, RowEdit, S> update,
            String operator) {
        return OperatorState.<RowTracker<S>>derive(
                last -> {
                    TreeList<?> items = source.rows();
                    RowTracker<S> start = last == null || last.hasMutatedItems(source)
                            ? empty(OperatorState.currentGraph(), initial.get())
                            : last;
                    return start.follow(items, function, initial, update);
                },
                source.nameOf("_" + operator));
    }

    private boolean hasMutatedItems(QueryView<?> query) {
        return InnerNodes.lastMutation(graph) > mutation && query.itemsMutation() > mutation;
    }

    private boolean hasMutatedValues(@Nullable RowTree tree, RowFunction function) {
        Predicate<@Nullable Object> canChange = function.canChange();
        return InnerNodes.lastMutation(graph) > mutation
                && tree != null
                && canChange != null
                && tree.isMutatedAfter(mutation, canChange);
    }

    @SuppressWarnings("ReferenceEquality")
    private RowTracker<S> follow(
            TreeList<?> items, RowFunction function, Supplier<S> initial, BiFunction<S, RowEdit, S> update) {
        // Before the edit too, since a mutated row may leave with it.
        boolean mutated = hasMutatedValues(rows, function);
        IndexEdit edit = items == source ? RowEdit.NONE.indexes() : IndexEdit.of(source.alignWith(items));
        Rows taken = rowsAt(rows, edit.vacated);
        OtherChanges others = new OtherChanges(edit.filled);
        // At twice the limit, so that a list that hovers around it is not packed again and again.
        boolean shareAll = tracksAlone && items.size() / 2 > function.aloneUpTo();
        RowTree refreshed = edited(edit, taken, items, function, shareAll, others);
        if (others.count > 0) {
            edit = others.addedTo(edit);
            taken = rowsAt(rows, edit.vacated);
        }
        mutated = mutated || hasMutatedValues(refreshed, function);
        S next = mutated && function.isKey()
                ? update.apply(initial.get(), refreshed == null ? RowEdit.NONE : RowEdit.adding(refreshed))
                : update.apply(result, new RowEdit(edit, taken, rowsAt(refreshed, edit.filled), source.size()));
        return items == source && refreshed == rows && next == result && !mutated
                ? this
                : new RowTracker<>(
                        graph,
                        items,
                        refreshed,
                        next,
                        !shareAll && (tracksAlone || items.size() <= function.aloneUpTo()),
                        mutated ? InnerNodes.lastMutation(graph) : valuesMutation);
    }

    private @Nullable RowTree edited(
            IndexEdit edit,
            Rows taken,
            TreeList<?> items,
            RowFunction function,
            boolean shareAll,
            IntConsumer changed) {
        Object[] added = items.itemsAt(edit.filled);
        RowTree edited = rows;
        if (edit.vacated.length > 0 || added.length > 0 || spoiled >= 0) {
            edited = items.size() > function.aloneUpTo() && !shareAll ? spliceInPlace(edit, added) : null;
            if (edited == null) {
                edited = new RowTreeEditor(graph, function, edit, taken, added, items.size())
                        .apply(rows, spoiled, shareAll);
            }
        }
        return edited == null ? null : edited.refreshed(changed);
    }

    /**
     * Most edits are of one row, and new computeds for the path to it would take most of their time. So its leaf's computed
     * is given the new rows, unless a rollback may come back to this state. Returns null for any other edit.
     */
    private @Nullable RowTree spliceInPlace(IndexEdit edit, Object[] added) {
        int removed = edit.vacated.length;
        boolean single = removed + added.length == 1 || (removed == 1 && Arrays.equals(edit.vacated, edit.filled));
        if (!single || rows == null || spoiled >= 0 || InnerNodes.isInTransaction(graph) || !rows.isCurrent()) {
            return null;
        }
        int index = removed == 1 ? edit.vacated[0] : edit.filled[0];
        spoiled = Math.min(index, rows.size - 1);
        RowTree spliced = rows.spliceInPlace(index, removed, added);
        if (spliced == null) {
            spoiled = -1;
        }
        return spliced;
    }

    private static Rows rowsAt(@Nullable RowTree tree, int[] indexes) {
        return tree == null ? Rows.NONE : tree.rowsAt(indexes);
    }

    /** Collects the new indexes of the rows whose values changed although the source's edit left them alone. */
    private static final class OtherChanges implements IntConsumer {
        private final int[] filled;
        private int passed;
        private int[] indexes = new int[2];
        private int count;

        OtherChanges(int[] filled) {
            this.filled = filled;
        }

        @Override
        public void accept(int index) {
            while (passed < filled.length && filled[passed] < index) {
                passed++;
            }
            if (passed == filled.length || filled[passed] != index) {
                indexes = count < indexes.length ? indexes : Arrays.copyOf(indexes, 2 * count);
                indexes[count++] = index;
            }
        }

        /** Returns an edit that also takes out each of these rows, and puts it back. */
        IndexEdit addedTo(IndexEdit edit) {
            int[] vacated = new int[edit.vacated.length + count];
            int[] allFilled = new int[filled.length + count];
            int[] sources = new int[allFilled.length];
            int[] outPlaces = new int[edit.vacated.length];
            int[] inPlaces = new int[filled.length];
            for (int i = 0, in = 0, out = 0; i <= count; i++) {
                for (; in < filled.length && (i == count || filled[in] < indexes[i]); in++) {
                    inPlaces[in] = in + i;
                    allFilled[in + i] = filled[in];
                }
                for (; out < outPlaces.length && (i == count || edit.vacated[out] <= indexes[i] - in + out); out++) {
                    outPlaces[out] = out + i;
                    vacated[out + i] = edit.vacated[out];
                }
                if (i < count) {
                    vacated[out + i] = indexes[i] - in + out;
                    allFilled[in + i] = indexes[i];
                    sources[in + i] = out + i;
                }
            }
            for (int in = 0; in < filled.length; in++) {
                sources[inPlaces[in]] = edit.sources[in] == NEW ? NEW : outPlaces[edit.sources[in]];
            }
            return new IndexEdit(vacated, allFilled, sources);
        }
    }
}
