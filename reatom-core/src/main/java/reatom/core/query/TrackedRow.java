package reatom.core.query;

import java.util.Comparator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An item of an operator's source, with what the operator's function made of it. */
final class TrackedRow {
    static final Comparator<TrackedRow> BY_LABEL = (first, second) -> Long.compare(first.label, second.label);

    final @Nullable Object item;

    /** The function's result, or {@link Pending} within an update. */
    final @Nullable Object value;

    /** Rises with the position in the source, but stays when other rows come and go. See {@link PositionLabels}. */
    final long label;

    /** The computed that tracks the function for this row alone. Null if the row's leaf runs it. */
    final @Nullable Supplier<?> computed;

    /** Stands for the value of a row that is new or has a new place. {@code before} is what the operator knows of it. */
    record Pending(@Nullable TrackedRow before) {
        static final Pending NEW = new Pending(null);
    }

    TrackedRow(@Nullable Object item, @Nullable Object value, long label, @Nullable Supplier<?> computed) {
        this.item = item;
        this.value = value;
        this.label = label;
        this.computed = computed;
    }

    /** Returns what the operator knows of this row: itself, or what it was before it became pending. */
    @Nullable
    TrackedRow known() {
        return value instanceof Pending pending ? pending.before() : this;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"
    }) // Each operator knows what its rows hold.
    static <V> V cast(@Nullable Object content) {
        return (V) content;
    }
}
