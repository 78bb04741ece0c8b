package reatom.core.collection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The latest edits that led to a list. Logs form a tree, because a rollback or an undo goes back to an old list and edits
 * that again; the way between two lists leads through their nearest common ancestor.
 */
final class EditLog {
    /** A log remembers at least this many edits of single items. */
    private static final int MIN_KEPT = 128;

    /** A long list remembers an edit for this many items. Beyond that, comparing two lists costs no more than the edits did. */
    private static final int ITEMS_PER_KEPT = 32;

    private static final int PIECES_PER_EDIT = 4;
    private static final AtomicLong IDS = new AtomicLong();

    /** Names the list. Ids rise, so an ancestor has a lower one; a shortened copy has the same. */
    private final long id;

    /** Null together with {@link #edit} where the log starts. */
    private final @Nullable EditLog parent;

    private final @Nullable Alignment edit;

    /** The number of edits in the log. One of many pieces counts as several. */
    private final int weight;

    /** Starts the log of a list that is related to no other. */
    EditLog() {
        this(IDS.incrementAndGet(), null, null);
    }

    private EditLog(long id, @Nullable EditLog parent, @Nullable Alignment edit) {
        this.id = id;
        this.parent = parent;
        this.edit = edit;
        this.weight = parent == null || edit == null ? 0 : parent.weight + Math.max(1, edit.pieces() / PIECES_PER_EDIT);
    }

    EditLog then(Alignment next) {
        int kept = Math.max(MIN_KEPT, Math.max(next.oldSize(), next.size()) / ITEMS_PER_KEPT);
        return new EditLog(IDS.incrementAndGet(), weight < 2 * kept ? this : shortened(kept), next);
    }

    /** Keeps the last edit whatever its weight, as one update of a query may take two. */
    private EditLog shortened(int kept) {
        Deque<EditLog> latest = new ArrayDeque<>();
        EditLog log = this;
        while (log.parent != null && (latest.isEmpty() || weight - log.parent.weight <= kept)) {
            latest.push(log);
            log = log.parent;
        }
        EditLog copy = new EditLog(log.id, null, null);
        for (EditLog entry : latest) {
            copy = new EditLog(entry.id, copy, entry.edit);
        }
        return copy;
    }

    /** Returns how this list, of {@code size} items, becomes {@code target}; null if they remember no common ancestor. */
    @Nullable
    Alignment to(EditLog target, int size) {
        if (target.parent != null && target.parent.id == id) {
            return target.edit;
        }
        List<Alignment> back = new ArrayList<>();
        List<Alignment> forward = new ArrayList<>();
        EditLog from = this;
        EditLog to = target;
        while (from.id != to.id) {
            boolean goBack = from.id > to.id;
            EditLog later = goBack ? from : to;
            if (later.parent == null || later.edit == null) {
                return null;
            }
            if (goBack) {
                back.add(later.edit);
                from = later.parent;
            } else {
                forward.add(later.edit);
                to = later.parent;
            }
        }
        back.replaceAll(Alignment::inverse);
        Collections.reverse(forward);
        back.addAll(forward);
        return back.isEmpty() ? Alignment.slice(size, 0, size) : combine(back, 0, back.size());
    }

    /** By halves, so that each piece is copied O(log n) times. */
    private static Alignment combine(List<Alignment> edits, int from, int to) {
        int middle = (from + to) >>> 1;
        return from == middle ? edits.get(from) : combine(edits, from, middle).then(combine(edits, middle, to));
    }
}
