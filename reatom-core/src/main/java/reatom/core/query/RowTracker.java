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
import reatom.core.collection.Exchange;
import reatom.core.collection.Tree;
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
        final Tree<Row> rows;
        final S result;

        State(TreeList<T> source, Tree<Row> rows, S result) {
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
        Supplier<State<T, S>> state = States.<State<T, S>>derive(
                last -> {
                    State<T, S> before =
                            last != null ? last : new State<>(TreeList.<T>of(List.of()), Tree.empty(), initial.get());
                    TreeList<T> items = source.rows();
                    List<RowChange> changes = new ArrayList<>();
                    Tree<Row> edited = items == before.source
                            ? before.rows
                            : follow(before.rows, Exchange.of(before.source.alignWith(items)), items, changes);
                    Tree<Row> rows = edited.size() == 0
                            ? edited
                            : Row.cast(computedOf(edited).get());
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
    private Tree<Row> follow(Tree<Row> rows, Exchange exchange, TreeList<T> source, List<RowChange> changes) {
        int[] filled = exchange.filled;
        Object[] items = source.itemsAt(filled);
        Object[] taken = rows.itemsAt(exchange.vacated);
        Tree<Row> kept = rows.without(exchange.vacated);
        Object[] added = new Object[filled.length];
        List<int[]> crowded = new ArrayList<>();
        for (int from = 0, to; from < filled.length; from = to) {
            to = Tree.endOfRun(filled, from);
            int gap = filled[from] - from;
            Labels labels = Labels.spread(kept, gap, gap, to - from);
            if (labels.step() == 0) {
                crowded.add(new int[] {filled[from], filled[to - 1] + 1});
            }
            for (int i = from; i < to; i++) {
                Row before = exchange.sources[i] == NEW ? null : (Row) taken[exchange.sources[i]];
                added[i] = pending(before, Row.cast(items[i]), labels.get(i - from), source.size());
            }
        }
        boolean[] returned = new boolean[taken.length];
        for (int place : exchange.sources) {
            if (place != NEW) {
                returned[place] = true;
            }
        }
        for (int i = 0; i < taken.length; i++) {
            if (!returned[i]) {
                changes.add(new RowChange((Row) taken[i], null));
            }
        }
        Tree<Row> edited = kept.with(filled, added);
        for (int[] run : crowded) {
            edited = Labels.makeRoom(edited, run[0], run[1]);
        }
        return edited;
    }

    private Row pending(@Nullable Row before, T item, long label, int size) {
        if (before != null && before.item == item) {
            return new Row(item, new Row.Pending(before), label, before.computed);
        }
        return new Row(
                item,
                before == null ? Row.Pending.NEW : new Row.Pending(before),
                label,
                size <= computedsUpTo ? Reatom.<@Nullable Object>computed(() -> function.apply(item)) : null);
    }

    /** Returns the computed of a node, which is made at first use. */
    private Computed<?> computedOf(Tree<Row> node) {
        Object computed = node.attachment();
        if (computed == null) {
            computed = Reatom.<Tree<Row>>computed(new NodeUpdate(node));
            node.attach(computed);
        }
        return Row.cast(computed);
    }

    private Row current(Row row) {
        Object value = row.computed != null ? row.computed.get() : function.apply(Row.cast(row.item));
        return row.value == value || (!(row.value instanceof Row.Pending) && Objects.equals(row.value, value))
                ? row
                : new Row(row.item, value, row.label, row.computed);
    }

    /** Both trees have one shape. */
    private static void compare(Tree<Row> before, Tree<Row> after, List<RowChange> changes) {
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
    private final class NodeUpdate implements Supplier<Tree<Row>> {
        /** The computeds of the children, so that a run need not fetch these from memory. Null in a leaf. */
        private final Computed<?> @Nullable [] children;

        /** Every version has the same items, so after a rollback this one serves as well as the computed's value. */
        private Tree<Row> latest;

        NodeUpdate(Tree<Row> node) {
            latest = node;
            children = node.isLeaf() ? null : new Computed<?>[node.width()];
            for (int slot = 0; children != null && slot < children.length; slot++) {
                children[slot] = computedOf(node.child(slot));
            }
        }

        @Override
        public Tree<Row> get() {
            Tree<Row> node = latest;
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
