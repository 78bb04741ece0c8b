package reatom.core.query;

import static java.util.Objects.requireNonNull;
import static reatom.core.query.OperatorState.cast;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;
import reatom.core.graph.Graph;
import reatom.core.graph.InnerNodes;
import reatom.core.graph.Node;

/**
 * An immutable tree of an operator's rows, in the order of its source. A row is an item, together with the value that
 * the operator's function made of it. To save memory there is no object for a row. It is a slot in each array of its
 * leaf.
 *
 * <p>Each node has a computed. The computed of a leaf runs the function for its rows (see {@link LeafValues}). The
 * computed of a branch lists the results of its children's computeds. A write to a row's atom therefore marks only the
 * path from one leaf to the root. If a node's computed gives the same result as before, nothing below that node has
 * changed.
 */
final class RowTree {
    private static final int[] NO_SUMS = {};
    private static final Object[] NO_ITEMS = {};

    /** 0 for a leaf. */
    final int height;

    final int size;

    /** The sum of the weights of the values. */
    final int weight;

    /** The values of a leaf, or the children of a branch. */
    final @Nullable Object[] slots;

    /** The items of a leaf. */
    final @Nullable Object[] items;

    /** For each child of a branch, the number of rows up to its end, and then the weight up to there. */
    private final int[] sums;

    final Node computed;

    /** The derivation of a leaf's computed. */
    private final @Nullable LeafValues values;

    /** The result of the computed that this version is up to date with. Null in a new node. */
    private final @Nullable Object seen;

    private RowTree(
            LeafValues values,
            Node computed,
            @Nullable Object[] items,
            @Nullable Object[] slots,
            @Nullable Object seen) {
        this.height = 0;
        this.size = slots.length;
        this.slots = slots;
        this.items = items;
        this.sums = NO_SUMS;
        this.computed = computed;
        this.values = values;
        this.seen = seen;
        int sum = 0;
        for (Object value : slots) {
            sum = Math.addExact(sum, values.weightOf(value));
        }
        this.weight = sum;
    }

    private RowTree(int height, Node computed, @Nullable Object[] children, int[] sums, @Nullable Object seen) {
        this.height = height;
        this.size = sums[sums.length - 2];
        this.weight = sums[sums.length - 1];
        this.slots = children;
        this.items = NO_ITEMS;
        this.sums = sums;
        this.computed = computed;
        this.values = null;
        this.seen = seen;
    }

    /** Makes a leaf of arrays that the caller gives up. See {@link LeafValues} for what they hold. */
    static RowTree leaf(
            Graph graph,
            RowFunction function,
            @Nullable Object[] items,
            @Nullable Object[] known,
            @Nullable Object @Nullable [] trackers) {
        LeafValues values = new LeafValues(function, items, known, trackers);
        return new RowTree(values, OperatorState.nodeOf(Reatom.computed(values), graph), items, known, null);
    }

    /** Makes a branch of children of one height. */
    static RowTree branch(@Nullable Object[] children) {
        int[] sums = new int[2 * children.length];
        Node[] computeds = new Node[children.length];
        for (int slot = 0, size = 0, weight = 0; slot < children.length; slot++) {
            RowTree child = cast(children[slot]);
            size += child.size;
            weight = Math.addExact(weight, child.weight);
            sums[2 * slot] = size;
            sums[2 * slot + 1] = weight;
            computeds[slot] = child.computed;
        }
        Node computed = OperatorState.nodeOf(Reatom.computed(() -> readAll(computeds)), computeds[0].graph);
        return new RowTree(OperatorState.<RowTree>cast(children[0]).height + 1, computed, children, sums, null);
    }

    private static @Nullable Object[] readAll(Node[] computeds) {
        @Nullable Object[] results = new Object[computeds.length];
        for (int slot = 0; slot < results.length; slot++) {
            results[slot] = computeds[slot].read();
        }
        return results;
    }

    RowTree child(int slot) {
        return cast(slots[slot]);
    }

    /** Returns the derivation of a leaf. */
    LeafValues values() {
        return requireNonNull(values);
    }

    /** Returns the number of rows before a child of a branch. */
    int start(int slot) {
        return slot == 0 ? 0 : sums[2 * slot - 2];
    }

    /** Returns whether this version has the values that the function gives now. */
    boolean isCurrent() {
        return !computed.mayBeStale() && computed.hasValue() && computed.lastGoodValue() == seen;
    }

    /** Returns whether a value of this tree may have been changed in place after the change numbered {@code since}. */
    boolean isMutatedAfter(long since, Predicate<@Nullable Object> canChange) {
        return InnerNodes.isMutatedAfter(computed, since)
                && Arrays.stream(slots)
                        .anyMatch(slot -> values != null
                                ? canChange.test(slot)
                                : OperatorState.<RowTree>cast(slot).isMutatedAfter(since, canChange));
    }

    /**
     * Returns this tree with up-to-date values, and makes the running derivation depend on them.
     *
     * @param changed gets the index of each row that has another value, in rising order
     */
    RowTree refreshed(IntConsumer changed) {
        return refreshed(computed.read(), 0, changed);
    }

    private RowTree refreshed(@Nullable Object result, int start, IntConsumer changed) {
        if (result == seen) {
            return this;
        }
        if (values != null) {
            @Nullable Object[] now = OperatorState.<LeafValues.Result>cast(result).values;
            for (int slot = 0; slot < size; slot++) {
                if (now[slot] != slots[slot]) {
                    changed.accept(start + slot);
                }
            }
            return new RowTree(values, computed, items, now, result);
        }
        @Nullable Object[] results = cast(result);
        @Nullable Object[] children = slots.clone();
        for (int slot = 0; slot < children.length; slot++) {
            if (seen == null || results[slot] != ((Object[]) seen)[slot]) {
                children[slot] = child(slot).refreshed(results[slot], start + start(slot), changed);
            }
        }
        return withChildren(children, result);
    }

    private RowTree withChildren(@Nullable Object[] children, @Nullable Object result) {
        int[] shifted = sums;
        for (int slot = 0, rows = 0, weights = 0; slot < children.length; slot++) {
            if (children[slot] != slots[slot]) {
                RowTree child = cast(children[slot]);
                rows += child.size - child(slot).size;
                weights += child.weight - child(slot).weight;
            }
            if (rows != 0 || weights != 0) {
                shifted = shifted == sums ? sums.clone() : shifted;
                shifted[2 * slot] += rows;
                shifted[2 * slot + 1] = Math.addExact(shifted[2 * slot + 1], weights);
            }
        }
        return new RowTree(height, computed, children, shifted, result);
    }

    /**
     * Removes the row at {@code index}, puts in another, or both, and keeps all computeds. That spoils this version of the
     * leaf, which must be {@linkplain #isCurrent current}. Returns null, and changes nothing, if the leaf cannot take the edit.
     */
    @Nullable
    RowTree spliceInPlace(int index, int removed, Object[] added) {
        if (values != null) {
            if (!values.canResize(computed, size - removed + added.length)) {
                return null;
            }
            @Nullable Object[] next = LeafValues.splice(items, index, removed, added);
            return new RowTree(values, computed, next, values.splice(computed, next, slots, index, removed), seen);
        }
        int slot = 0;
        while (slot < slots.length - 1 && start(slot + 1) <= index) {
            slot++;
        }
        RowTree child = child(slot).spliceInPlace(index - start(slot), removed, added);
        if (child == null) {
            return null;
        }
        @Nullable Object[] children = slots.clone();
        children[slot] = child;
        return withChildren(children, seen);
    }

    /** Returns the rows at {@code indexes}, which rise. */
    Rows rowsAt(int[] indexes) {
        if (indexes.length == 0) {
            return Rows.NONE;
        }
        Rows rows = new Rows(indexes.length);
        collect(indexes, 0, 0, 0, rows);
        return rows;
    }

    /** Copies the rows of this node from {@code indexes[from]} on, and returns the place of the first index beyond it. */
    private int collect(int[] indexes, int from, int start, int offset, Rows rows) {
        int next = from;
        int passed = offset;
        for (int slot = 0; next < indexes.length && indexes[next] < start + size; slot++) {
            if (values == null) {
                if (indexes[next] < start + start(slot + 1)) {
                    next = child(slot).collect(indexes, next, start + start(slot), passed, rows);
                }
                passed = offset + sums[2 * slot + 1];
                continue;
            }
            if (indexes[next] == start + slot) {
                rows.items[next] = items[slot];
                rows.values[next] = slots[slot];
                rows.trackers[next] = values.tracker(slot);
                rows.offsets[next++] = passed;
            }
            passed += values.weightOf(slots[slot]);
        }
        return next;
    }
}
