package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.collection.BTree;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/**
 * Runs a function on each row of a query, and finds the rows that changed in O(log n) for each.
 *
 * <p>The rows are in a tree, and each node has a computed whose value is that node with up-to-date rows. A write marks the
 * computeds on one path, so the new tree shares all other nodes with the old one, and comparing the two skips those.
 */
final class RowTracker<T> {
    /** Beyond this many rows, a pure function is tracked for a leaf at a time, which takes a third of the memory. */
    static int exactUpTo = 20_000;

    private final Function<T, @Nullable Object> function;
    private final int computedsUpTo;

    /** Not a record, whose equals would compare the lists. */
    private static final class State<T, S> {
        final TreeList<T> source;
        final BTree<TrackedRow> rows;
        final S result;

        State(TreeList<T> source, BTree<TrackedRow> rows, S result) {
            this.source = source;
            this.rows = rows;
            this.result = result;
        }
    }

    RowTracker(Function<T, @Nullable Object> function, int computedsUpTo) {
        this.function = function;
        this.computedsUpTo = computedsUpTo;
    }

    /** Tracks a function that may be run again for no reason. */
    static <T> RowTracker<T> pure(Function<T, @Nullable Object> function) {
        return new RowTracker<>(function, exactUpTo);
    }

    /** Tracks a function whose results have an identity, so that it runs for no row but the changed one. */
    static <T> RowTracker<T> exact(Function<T, @Nullable Object> function) {
        return new RowTracker<>(function, Integer.MAX_VALUE);
    }

    /** Derives a result that {@code update} keeps in step with the rows. It gets the rows that remain in their order. */
    @SuppressWarnings("ReferenceEquality")
    <S> Supplier<S> fold(
            QueryView<T> source, Supplier<S> initial, BiFunction<S, List<RowChange>, S> update, String operator) {
        Supplier<State<T, S>> state = OperatorState.<State<T, S>>derive(
                last -> {
                    State<T, S> before =
                            last != null ? last : new State<>(TreeList.<T>of(List.of()), BTree.empty(), initial.get());
                    TreeList<T> items = source.rows();
                    List<RowChange> changes = new ArrayList<>();
                    BTree<TrackedRow> edited = items == before.source
                            ? before.rows
                            : follow(before.rows, IndexEdit.of(before.source.alignWith(items)), items, changes);
                    BTree<TrackedRow> rows = edited.size() == 0
                            ? edited
                            : TrackedRow.cast(computedOf(edited).get());
                    compare(edited, rows, changes);
                    S result = update.apply(before.result, changes);
                    return items == before.source && rows == before.rows && result == before.result
                            ? before
                            : new State<>(items, rows, result);
                },
                source.nameOf("_" + operator));
        return () -> state.get().result;
    }

    /** Edits the tree as the source was edited. Reports the rows that left, and leaves the others that changed pending. */
    private BTree<TrackedRow> follow(
            BTree<TrackedRow> rows, IndexEdit edit, TreeList<T> source, List<RowChange> changes) {
        int[] filled = edit.filled;
        Object[] items = source.itemsAt(filled);
        Object[] taken = rows.itemsAt(edit.vacated);
        BTree<TrackedRow> kept = rows.without(edit.vacated);
        Object[] added = new Object[filled.length];
        List<int[]> crowded = new ArrayList<>();
        for (int from = 0, to; from < filled.length; from = to) {
            to = BTree.endOfRun(filled, from);
            int gap = filled[from] - from;
            PositionLabels labels = PositionLabels.spread(kept, gap, gap, to - from);
            if (labels.step() == 0) {
                crowded.add(new int[] {filled[from], filled[to - 1] + 1});
            }
            for (int i = from; i < to; i++) {
                TrackedRow before = edit.sources[i] == NEW ? null : (TrackedRow) taken[edit.sources[i]];
                added[i] = pending(before, TrackedRow.cast(items[i]), labels.get(i - from), source.size());
            }
        }
        boolean[] returned = new boolean[taken.length];
        for (int place : edit.sources) {
            if (place != NEW) {
                returned[place] = true;
            }
        }
        for (int i = 0; i < taken.length; i++) {
            if (!returned[i]) {
                changes.add(new RowChange((TrackedRow) taken[i], null));
            }
        }
        BTree<TrackedRow> edited = kept.with(filled, added);
        for (int[] run : crowded) {
            edited = PositionLabels.makeRoom(edited, run[0], run[1]);
        }
        return edited;
    }

    private TrackedRow pending(@Nullable TrackedRow before, T item, long label, int size) {
        if (before != null && before.item == item) {
            return new TrackedRow(item, new TrackedRow.Pending(before), label, before.computed);
        }
        return new TrackedRow(
                item,
                before == null ? TrackedRow.Pending.NEW : new TrackedRow.Pending(before),
                label,
                size <= computedsUpTo ? resultOf(item) : null);
    }

    /** Tracks the function for one item. If it reads no atom, its result is final, and needs no computed. */
    private Supplier<?> resultOf(T item) {
        Computed<@Nullable Object> computed = Reatom.<@Nullable Object>computed(() -> function.apply(item));
        if (computedsUpTo == Integer.MAX_VALUE) {
            // A mapper may start work that belongs to its computed.
            return computed;
        }
        try {
            Object result = Reatom.<@Nullable Object>peek(computed);
            Supplier<@Nullable Object> constant = () -> result;
            return Wiring.hasSources(computed) ? computed : constant;
        } catch (RuntimeException thrownAgainWhenRead) {
            return computed;
        }
    }

    /** Returns the computed of a node, which is made at first use. */
    private Computed<?> computedOf(BTree<TrackedRow> node) {
        Object computed = node.attachment();
        if (computed == null) {
            computed = Reatom.<BTree<TrackedRow>>computed(new NodeUpdate(node));
            node.attach(computed);
        }
        return TrackedRow.cast(computed);
    }

    private TrackedRow current(TrackedRow row) {
        Object value = row.computed != null ? row.computed.get() : function.apply(TrackedRow.cast(row.item));
        return row.value == value || (!(row.value instanceof TrackedRow.Pending) && Objects.equals(row.value, value))
                ? row
                : new TrackedRow(row.item, value, row.label, row.computed);
    }

    /** Both trees have one shape. */
    private static void compare(BTree<TrackedRow> before, BTree<TrackedRow> after, List<RowChange> changes) {
        for (int slot = 0; before != after && slot < after.width(); slot++) {
            if (before.slot(slot) == after.slot(slot)) {
                continue;
            }
            if (after.isLeaf()) {
                changes.add(new RowChange(before.item(slot).known(), after.item(slot)));
            } else {
                compare(before.child(slot), after.child(slot), changes);
            }
        }
    }

    /** The derivation of a node. */
    private final class NodeUpdate implements Supplier<BTree<TrackedRow>> {
        /** The computeds of the children, so that a run need not fetch these from memory. Null in a leaf. */
        private final Computed<?> @Nullable [] children;

        /** Every version has the same items, so after a rollback this one serves as well as the computed's value. */
        private BTree<TrackedRow> latest;

        NodeUpdate(BTree<TrackedRow> node) {
            latest = node;
            children = node.isLeaf() ? null : new Computed<?>[node.width()];
            for (int slot = 0; children != null && slot < children.length; slot++) {
                children[slot] = computedOf(node.child(slot));
            }
        }

        @Override
        public BTree<TrackedRow> get() {
            BTree<TrackedRow> node = latest;
            Object[] slots = null;
            for (int slot = 0; slot < node.width(); slot++) {
                Object now = children == null ? current(node.item(slot)) : children[slot].get();
                if (now != node.slot(slot)) {
                    slots = slots != null ? slots : node.slots();
                    slots[slot] = now;
                }
            }
            if (slots != null) {
                latest = node.withSlots(slots);
            }
            return latest;
        }
    }
}
