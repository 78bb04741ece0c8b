package reatom.core.query;

import org.jspecify.annotations.Nullable;

/** A labelled row that joined, left, or got another item, value or label. */
final class RowChange {
    /** Null if the row joined. */
    final @Nullable LabelledRow before;

    /** Null if the row left. */
    final @Nullable LabelledRow after;

    RowChange(@Nullable LabelledRow before, @Nullable LabelledRow after) {
        this.before = before;
        this.after = after;
    }
}
