package reatom.core.extension;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.collection.BTree;

/** The immutable steps of a {@link History}, oldest first. The first {@link #done} are in effect, and the rest were undone. */
final class HistorySteps {
    static final HistorySteps EMPTY = new HistorySteps(BTree.empty(), 0);

    private final BTree<List<AtomChange<?>>> steps;
    private final int done;

    private HistorySteps(BTree<List<AtomChange<?>>> steps, int done) {
        this.steps = steps;
        this.done = done;
    }

    int done() {
        return done;
    }

    boolean canUndo() {
        return done > 0;
    }

    boolean canRedo() {
        return done < steps.size();
    }

    /** Adds the net effect of {@code changes} as a step, in the place of the undone ones, unless there is none. */
    HistorySteps add(Collection<AtomChange<?>> changes, int limit) {
        Map<Atom<?>, AtomChange<?>> net = new LinkedHashMap<>();
        changes.forEach(change -> net.merge(change.atom(), change, AtomChange::followedBy));
        net.values().removeIf(change -> Objects.equals(change.before(), change.after()));
        if (net.isEmpty()) {
            return this;
        }
        BTree<List<AtomChange<?>>> kept = steps.splice(done, steps.size() - done, List.copyOf(net.values()))
                .splice(0, Math.max(0, done + 1 - limit));
        return new HistorySteps(kept, kept.size());
    }

    /** Makes {@code changes} part of the last step. */
    HistorySteps amend(Collection<AtomChange<?>> changes, int limit) {
        if (done == 0) {
            return add(changes, limit);
        }
        List<AtomChange<?>> all = new ArrayList<>(steps.get(done - 1));
        all.addAll(changes);
        return new HistorySteps(steps.splice(done - 1, steps.size() - done + 1), done - 1).add(all, limit);
    }

    /** Writes the values from before the last step, newest first, and returns the timeline after that. */
    HistorySteps undo() {
        List<AtomChange<?>> step = steps.get(done - 1);
        for (int i = step.size() - 1; i >= 0; i--) {
            step.get(i).undo();
        }
        return new HistorySteps(steps, done - 1);
    }

    /** Writes the values of the next undone step, and returns the timeline after that. */
    HistorySteps redo() {
        steps.get(done).forEach(AtomChange::redo);
        return new HistorySteps(steps, done + 1);
    }

    record AtomChange<T extends @Nullable Object>(Atom<T> atom, T before, T after) {
        void undo() {
            atom.set(before);
        }

        void redo() {
            atom.set(after);
        }

        @SuppressWarnings("unchecked") // Both are changes of one atom.
        AtomChange<T> followedBy(AtomChange<?> next) {
            return new AtomChange<T>(atom, before, ((AtomChange<T>) next).after);
        }
    }
}
