package reatom.core.primitive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The latest edits that led to a list. Lineages form a tree, because a rollback or an undo goes back to an old list and
 * edits that again; the way between two lists leads through their nearest common ancestor.
 */
final class Lineage {
    /** A lineage remembers at least this many edits, and at most twice as many. */
    static final int KEPT_EDITS = 128;

    private static final AtomicLong IDS = new AtomicLong();

    /** Names the list. Ids rise, so an ancestor has a lower one; a shortened copy has the same. */
    private final long id;

    private final @Nullable Step step;
    private final int length;

    /** Starts the lineage of a list that is related to no other. */
    Lineage() {
        this(IDS.incrementAndGet(), null);
    }

    private Lineage(long id, @Nullable Step step) {
        this.id = id;
        this.step = step;
        this.length = step == null ? 0 : step.parent.length + 1;
    }

    Lineage then(Edit edit) {
        return new Lineage(
                IDS.incrementAndGet(), new Step(length < 2 * KEPT_EDITS ? this : shortened(KEPT_EDITS), edit));
    }

    private Lineage shortened(int kept) {
        return new Lineage(id, step == null || kept == 0 ? null : new Step(step.parent.shortened(kept - 1), step.edit));
    }

    /** Returns the edits that turn this list into {@code target}, or empty if they remember no common ancestor. */
    Optional<List<Edit>> editsTo(Lineage target) {
        List<Edit> back = new ArrayList<>();
        Deque<Edit> forward = new ArrayDeque<>();
        Lineage from = this;
        Lineage to = target;
        while (from.id != to.id) {
            boolean goBack = from.id > to.id;
            Step last = goBack ? from.step : to.step;
            if (last == null) {
                return Optional.empty();
            }
            if (goBack) {
                back.add(last.edit.inverse());
                from = last.parent;
            } else {
                forward.push(last.edit);
                to = last.parent;
            }
        }
        back.addAll(forward);
        return Optional.of(back);
    }

    private record Step(Lineage parent, Edit edit) {}
}
