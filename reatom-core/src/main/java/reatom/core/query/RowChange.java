package reatom.core.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row that joined, left, or got another item, value or place. */
final class RowChange {
    /** Null if the row joined. */
    final @Nullable TrackedRow before;

    /** Null if the row left. */
    final @Nullable TrackedRow after;

    RowChange(@Nullable TrackedRow before, @Nullable TrackedRow after) {
        this.before = before;
        this.after = after;
    }

    /** Returns the changes of what {@code entry} makes of the rows, where null leaves a row out. */
    static List<RowChange> map(List<RowChange> changes, Function<TrackedRow, @Nullable TrackedRow> entry) {
        List<RowChange> mapped = new ArrayList<>(changes.size());
        for (RowChange change : changes) {
            TrackedRow before = change.before == null ? null : entry.apply(change.before);
            TrackedRow after = change.after == null ? null : entry.apply(change.after);
            if (before != null || after != null) {
                mapped.add(before == change.before && after == change.after ? change : new RowChange(before, after));
            }
        }
        return mapped;
    }
}
