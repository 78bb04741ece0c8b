package reatom.core.persist;

import static reatom.core.Reatom.computed;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Wiring;

/**
 * Takes snapshots of a long list at the cost of what changed. The list is cut into chunks, each with a computed of its
 * rows' snapshots. A change inside a row reruns one of them; a change of the list keeps each chunk that is still whole.
 */
final class RowSnapshots<R, S> {
    private static final int CHUNK = 256;

    private final Function<R, S> toSnapshot;
    private List<Chunk> chunks = List.of();

    /** The list that {@link #chunks} cover. After a change in place the caller starts a new instance. */
    private @Nullable List<R> covered;

    RowSnapshots(Function<R, S> toSnapshot) {
        this.toSnapshot = toSnapshot;
    }

    /** Returns the snapshots, and makes the caller depend on all that they were made of. */
    @SuppressWarnings("ReferenceEquality") // Comparing the rows is the very work to avoid.
    List<S> take(List<R> rows) {
        if (rows != covered) {
            chunks = recut(rows);
            covered = rows;
        }
        List<List<S>> parts = new ArrayList<>(chunks.size());
        chunks.forEach(chunk -> parts.add(chunk.snapshots.get()));
        return new JoinedList<>(parts);
    }

    /** Keeps, unseen, the chunks before the first edit and after the last, if the list knows its edits. */
    private List<Chunk> recut(List<R> rows) {
        UnchangedListEnds same = covered == null ? UnchangedListEnds.NONE : UnchangedListEnds.between(covered, rows);
        int first = 0;
        int start = 0;
        // One chunk beyond the edits is cut again too, so that a short one can join its neighbour.
        for (; first + 1 < chunks.size() && start + sizeAt(first) + sizeAt(first + 1) <= same.head(); first++) {
            start += sizeAt(first);
        }
        int last = chunks.size();
        int after = 0;
        for (; last - 2 >= first && after + sizeAt(last - 1) + sizeAt(last - 2) <= same.tail(); last--) {
            after += sizeAt(last - 1);
        }
        List<R> middle = new ArrayList<>(start + after == 0 ? rows : rows.subList(start, rows.size() - after));
        List<Chunk> result = new ArrayList<>(chunks.subList(0, first));
        result.addAll(cut(middle, chunks.subList(first, last)));
        result.addAll(chunks.subList(last, chunks.size()));
        return result;
    }

    private int sizeAt(int chunk) {
        return chunks.get(chunk).rows.size();
    }

    private List<Chunk> cut(List<R> rows, List<Chunk> reusable) {
        IdentityHashMap<R, Chunk> byFirstRow = new IdentityHashMap<>();
        reusable.forEach(chunk -> byFirstRow.put(chunk.rows.get(0), chunk));
        List<Chunk> result = new ArrayList<>();
        for (int start = 0; start < rows.size(); ) {
            // A short chunk takes in the loose rows and short chunks after it, so that edits leave no trail of
            // splinters.
            Chunk next = longChunkAt(byFirstRow, rows, start);
            if (next == null) {
                int end = start + 1;
                while (end < rows.size() && end - start < CHUNK && longChunkAt(byFirstRow, rows, end) == null) {
                    end++;
                }
                Chunk old = byFirstRow.get(rows.get(start));
                boolean same = old != null && old.rows.size() == end - start && old.isAt(rows, start);
                next = old != null && same ? old : new Chunk(new ArrayList<>(rows.subList(start, end)));
            }
            result.add(next);
            start += next.rows.size();
        }
        return result;
    }

    private @Nullable Chunk longChunkAt(IdentityHashMap<R, Chunk> byFirstRow, List<R> rows, int start) {
        Chunk chunk = byFirstRow.get(rows.get(start));
        return chunk != null && chunk.rows.size() >= CHUNK / 2 && chunk.isAt(rows, start) ? chunk : null;
    }

    private final class Chunk {
        final List<R> rows;
        final Computed<List<S>> snapshots;

        Chunk(List<R> rows) {
            this.rows = rows;
            this.snapshots = computed(() -> rows.stream().map(toSnapshot).toList());
            // The rows may hold secrets, and no log is better for listing them.
            Wiring.markSecret(snapshots);
        }

        boolean isAt(List<R> list, int start) {
            if (start + rows.size() > list.size()) {
                return false;
            }
            for (int i = 0; i < rows.size(); i++) {
                if (rows.get(i) != list.get(start + i)) {
                    return false;
                }
            }
            return true;
        }
    }
}
