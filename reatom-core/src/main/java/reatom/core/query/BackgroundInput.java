package reatom.core.query;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.TreeList;

/** What a background query is asked about. Any thread may read it, and comparing two never looks at their rows. */
record BackgroundInput(Snapshot rows, Argument argument) {

    boolean hasArgumentOf(BackgroundInput other) {
        return argument.equals(other.argument);
    }

    /** @param mutation the number of the newest change in place that the value may hold, since equality cannot see that */
    record Argument(@Nullable Object value, long mutation) {}

    /** A list that does not change, and is equal only to itself. */
    record Snapshot(List<?> list) {
        static final Snapshot EMPTY = new Snapshot(List.of());

        static Snapshot of(@Nullable List<?> items) {
            return items == null
                    ? EMPTY
                    : new Snapshot(items instanceof TreeList ? items : Arrays.asList(items.toArray()));
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Snapshot snapshot && snapshot.list == list;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(list);
        }

        @Override
        public String toString() {
            return list.size() + " rows";
        }
    }
}
