package reatom.core.query;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.InnerNodes;
import reatom.core.graph.Node;

/**
 * The derivation of a leaf of a {@link RowTree}: it runs the operator's function for the leaf's rows.
 *
 * <p>A change of one atom runs all rows that share the leaf's computed. So a leaf is narrow where each row reads atoms of its
 * own. It is wide, to save memory, where the rows read no atoms or all read the same.
 */
final class LeafValues implements Supplier<LeafValues.Result> {
    static final int NARROW = 8;
    static final int WIDE = 64;

    /** The most atoms that the rows of a wide leaf read between them. */
    static final int SHARED_ATOMS = 4;

    /** The value of a row whose function has yet to run. */
    static final Object PENDING = new Object();

    /** The tracker of a row whose function read no atom, so that its value cannot change. */
    static final Object FINAL = new Object();

    private final RowFunction function;

    /** For each row its own computed, {@link #FINAL}, or null if the leaf runs the function. Null for all null. */
    private final @Nullable Object @Nullable [] trackers;

    private @Nullable Object[] items;

    /** Only equal values are taken from this, so after a rollback it serves as well as the computed's value. */
    private Result latest;

    private boolean splicing;

    /** The values of a run. A splice puts its own in the same result, so that the computeds above see no change. */
    static final class Result {
        @Nullable
        Object[] values;

        private Result(@Nullable Object[] values) {
            this.values = values;
        }
    }

    LeafValues(
            RowFunction function,
            @Nullable Object[] items,
            @Nullable Object[] known,
            @Nullable Object @Nullable [] trackers) {
        this.function = function;
        this.items = items;
        this.trackers = trackers;
        this.latest = new Result(known);
    }

    @Nullable
    Object tracker(int slot) {
        return trackers == null ? null : trackers[slot];
    }

    int weightOf(@Nullable Object value) {
        ToIntFunction<@Nullable Object> weight = function.weight();
        return weight == null || value == PENDING ? 0 : weight.applyAsInt(value);
    }

    @Override
    public Result get() {
        @Nullable Object[] known = latest.values;
        @Nullable Object[] values = known;
        for (int slot = 0; slot < known.length; slot++) {
            Object tracker = tracker(slot);
            if (tracker == FINAL) {
                continue;
            }
            Object value = tracker == null ? function.code().apply(items[slot]) : ((Supplier<?>) tracker).get();
            if (value != known[slot] && (splicing ? known[slot] == PENDING : !function.keeps(known[slot], value))) {
                values = values == known && !splicing ? known.clone() : values;
                values[slot] = value;
            }
        }
        if (values != known) {
            latest = new Result(values);
        }
        return latest;
    }

    /** Returns whether the leaf can go on with so many rows. One whose rows read no atom would run them for nothing. */
    boolean canResize(Node computed, int rows) {
        if (trackers != null || rows < 2 || rows > WIDE) {
            return false;
        }
        int sources = InnerNodes.countSources(computed, rows <= NARROW ? 1 : SHARED_ATOMS + 1);
        return sources > 0 && (rows <= NARROW || (sources <= SHARED_ATOMS && items.length > NARROW));
    }

    /** Runs {@code computed} for the items after a splice of those that gave {@code known}, and returns their values. */
    @Nullable
    Object[] splice(Node computed, @Nullable Object[] next, @Nullable Object[] known, int index, int removed) {
        Object[] pending = new Object[next.length - known.length + removed];
        Arrays.fill(pending, PENDING);
        items = next;
        latest = OperatorState.cast(computed.lastGoodValue());
        latest.values = splice(known, index, removed, pending);
        splicing = true;
        try {
            InnerNodes.rerun(computed);
        } finally {
            splicing = false;
        }
        return latest.values;
    }

    static @Nullable Object[] splice(@Nullable Object[] old, int index, int removed, Object[] added) {
        @Nullable Object[] result = new Object[old.length - removed + added.length];
        System.arraycopy(old, 0, result, 0, index);
        System.arraycopy(added, 0, result, index, added.length);
        System.arraycopy(old, index + removed, result, index + added.length, old.length - index - removed);
        return result;
    }
}
