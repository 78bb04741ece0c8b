package reatom.core.query;

import org.jspecify.annotations.Nullable;

/** Some rows of a {@link RowTree}, as an array for each of their parts. */
final class Rows {
    static final Rows NONE = new Rows(0);

    final @Nullable Object[] items;
    final @Nullable Object[] values;
    final @Nullable Object[] trackers;

    /** The weight of all that stands before each row, which is where it starts in a filtered or flattened list. */
    final int[] offsets;

    Rows(int count) {
        items = new Object[count];
        values = new Object[count];
        trackers = new Object[count];
        offsets = new int[count];
    }
}
