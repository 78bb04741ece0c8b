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
final class Timeline {
    static final Timeline EMPTY = new Timeline(BTree.empty(), 0);

    private final BTree<List<Change<?>>> steps;
    private final int done;

    private Timeline(BTree<List<Change<?>>> steps, int done) {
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
    Timeline add(Collection<Change<?>> changes, int limit) {
        Map<Atom<?>, Change<?>> net = new LinkedHashMap<>();
        changes.forEach(change -> net.merge(change.atom(), change, Change::followedBy));
        net.values().removeIf(change -> Objects.equals(change.before(), change.after()));
        if (net.isEmpty()) {
            return this;
        }
        BTree<List<Change<?>>> kept = steps.splice(done, steps.size() - done, List.copyOf(net.values()))
                .splice(0, Math.max(0, done + 1 - limit));
        return new Timeline(kept, kept.size());
    }

    /** Makes {@code changes} part of the last step. */
    Timeline amend(Collection<Change<?>> changes, int limit) {
        if (done == 0) {
            return add(changes, limit);
        }
        List<Change<?>> all = new ArrayList<>(steps.get(done - 1));
        all.addAll(changes);
        return new Timeline(steps.splice(done - 1, steps.size() - done + 1), done - 1).add(all, limit);
    }

    /** Writes the values from before the last step, newest first, and returns the timeline after that. */
    Timeline undo() {
        List<Change<?>> step = steps.get(done - 1);
        for (int i = step.size() - 1; i >= 0; i--) {
            step.get(i).undo();
        }
        return new Timeline(steps, done - 1);
    }

    /** Writes the values of the next undone step, and returns the timeline after that. */
    Timeline redo() {
        steps.get(done).forEach(Change::redo);
        return new Timeline(steps, done + 1);
    }

    record Change<T extends @Nullable Object>(Atom<T> atom, T before, T after) {
        void undo() {
            atom.set(before);
        }

        void redo() {
            atom.set(after);
        }

        @SuppressWarnings("unchecked") // Both are changes of one atom.
        Change<T> followedBy(Change<?> next) {
            return new Change<T>(atom, before, ((Change<T>) next).after);
        }
    }
}
