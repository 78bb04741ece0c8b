package reatom.core.persist;

import java.util.List;
import reatom.core.primitive.ListChange;

/** How many items at the head and at the tail of a list its edits have left unchanged. The two never overlap. */
record UnchangedListEnds(int head, int tail) {
    static final UnchangedListEnds NONE = new UnchangedListEnds(0, 0);

    static <T> UnchangedListEnds between(List<T> from, List<T> to) {
        List<ListChange<T>> changes = ListChange.between(from, to).orElse(List.of());
        if (changes.isEmpty()) {
            return NONE;
        }
        int size = from.size();
        int head = size;
        int tail = size;
        for (ListChange<T> change : changes) {
            // The places that the step touches, in the list before it.
            int start = 0;
            int end = size;
            int growth = 0;
            if (change instanceof ListChange.Added<T> added) {
                start = added.index();
                end = start;
                growth = added.items().size();
            } else if (change instanceof ListChange.Removed<T> removed) {
                start = removed.index();
                end = start + removed.items().size();
                growth = start - end;
            } else if (change instanceof ListChange.Replaced<T> replaced) {
                start = replaced.index();
                end = start + 1;
            } else if (change instanceof ListChange.Moved<T> moved) {
                start = Math.min(moved.from(), moved.to());
                end = Math.max(moved.from(), moved.to()) + 1;
            }
            head = Math.min(head, start);
            tail = Math.min(tail, size - end);
            size += growth;
        }
        return new UnchangedListEnds(head, tail);
    }
}
