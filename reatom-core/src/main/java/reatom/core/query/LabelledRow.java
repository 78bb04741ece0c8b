package reatom.core.query;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A row of an operator that deals its rows out of the source's order, and must still tell which of two came first. */
final class LabelledRow {
    static final Comparator<LabelledRow> BY_LABEL = (first, second) -> Long.compare(first.label, second.label);

    final @Nullable Object item;

    /** What the operator's function made of the item. */
    final @Nullable Object value;

    /** Rises with the position in the source, but stays when other rows come and go. See {@link PositionLabels}. */
    final long label;

    /**
     * A number that never falls as the value rises in its natural order. Most comparisons end here, and need not fetch the
     * value from memory. It is 0 for a type that has no such number.
     */
    final int rank;

    LabelledRow(@Nullable Object item, @Nullable Object value, long label) {
        this.item = item;
        this.value = value;
        this.label = label;
        this.rank = rankOf(value);
    }

    private static int rankOf(@Nullable Object value) {
        if (value instanceof Integer number) {
            return number;
        }
        if (value instanceof Long number) {
            return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
        }
        return value == null ? Integer.MIN_VALUE : 0;
    }
}
