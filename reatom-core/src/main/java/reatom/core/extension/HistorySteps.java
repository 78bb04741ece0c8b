package reatom.core.extension;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.collection.BTree;

/** The immutable steps of a {@link History}, oldest first. The first {@link #done} are in effect, and the rest were undone. */
final class HistorySteps {
    static final HistorySteps EMPTY = new HistorySteps(BTree.empty(), 0, null);

    private final BTree<List<AtomChange<?>>> steps;
    private final int done;

    /** The key of the group that made the last step, while more writes of that group may join it. */
    private final @Nullable Object group;

    private HistorySteps(BTree<List<AtomChange<?>>> steps, int done, @Nullable Object group) {
        this.group = group;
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

    /** Whether a write of the group {@code key} belongs to the last step. */
    boolean endsWith(@Nullable Object key) {
        return key != null && key.equals(group);
    }

    /** Adds the net effect of {@code changes} as a step, in the place of the undone ones, unless there is none. */
    HistorySteps add(Collection<AtomChange<?>> changes, @Nullable Object key, int limit) {
        Map<Atom<?>, AtomChange<?>> net = new LinkedHashMap<>();
        changes.forEach(change -> net.merge(change.atom(), change, AtomChange::followedBy));
        net.values().removeIf(AtomChange::isEmpty);
        if (net.isEmpty()) {
            return this;
        }
        BTree<List<AtomChange<?>>> kept = steps.splice(done, steps.size() - done, List.copyOf(net.values()))
                .splice(0, Math.max(0, done + 1 - limit));
        return new HistorySteps(kept, kept.size(), key);
    }

    /** Makes {@code changes} part of the last step. */
    HistorySteps amend(Collection<AtomChange<?>> changes, int limit) {
        if (done == 0) {
            return add(changes, null, limit);
        }
        List<AtomChange<?>> all = new ArrayList<>(steps.get(done - 1));
        all.addAll(changes);
        return new HistorySteps(steps.splice(done - 1, steps.size() - done + 1), done - 1, null).add(all, group, limit);
    }

    /** Applies {@code change} to the values of {@code atom} in all steps, and drops the steps that then change nothing. */
    <T extends @Nullable Object> HistorySteps rewrite(Atom<T> atom, UnaryOperator<T> change) {
        BTree<List<AtomChange<?>>> kept = BTree.empty();
        int keptDone = 0;
        Object lastGroup = null;
        for (int i = 0; i < steps.size(); i++) {
            List<AtomChange<?>> step = new ArrayList<>(steps.get(i));
            step.replaceAll(each -> each.<T>rewritten(atom, change));
            step.removeIf(AtomChange::isEmpty);
            lastGroup = step.isEmpty() ? null : group;
            if (!step.isEmpty()) {
                kept = kept.splice(kept.size(), 0, step);
                keptDone += i < done ? 1 : 0;
            }
        }
        return new HistorySteps(kept, keptDone, lastGroup);
    }

    /** Writes the values from before the last step, newest first, and returns the timeline after that. */
    HistorySteps undo() {
        List<AtomChange<?>> step = steps.get(done - 1);
        for (int i = step.size() - 1; i >= 0; i--) {
            step.get(i).undo();
        }
        return new HistorySteps(steps, done - 1, null);
    }

    /** Writes the values of the next undone step, and returns the timeline after that. */
    HistorySteps redo() {
        steps.get(done).forEach(AtomChange::redo);
        return new HistorySteps(steps, done + 1, null);
    }

    record AtomChange<T extends @Nullable Object>(Atom<T> atom, T before, T after) {
        boolean isEmpty() {
            return Objects.equals(before, after);
        }

        @SuppressWarnings("unchecked") // The values are those of the target.
        <V extends @Nullable Object> AtomChange<?> rewritten(Atom<V> target, UnaryOperator<V> change) {
            return atom.origin() == target.origin()
                    ? new AtomChange<V>((Atom<V>) atom, change.apply((V) before), change.apply((V) after))
                    : this;
        }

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
