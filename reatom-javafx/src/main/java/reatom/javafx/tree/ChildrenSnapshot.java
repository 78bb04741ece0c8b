package reatom.javafx.tree;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.ControlFlow;

/**
 * The result of reading an item's children once. Snapshots are compared by identity, so that no two lists are.
 *
 * @param <T> the type of the items
 */
final class ChildrenSnapshot<T> {
    /** What was learnt. */
    enum State {
        /** There are none. */
        NONE,
        /** There are some, or may be, and nobody has asked for their rows. */
        UNOPENED,
        LOADED,
        LOADING,
        FAILED
    }

    final State state;

    /** Those that were read, which for an unopened item may be none. */
    final List<? extends T> items;

    final @Nullable Throwable failure;

    ChildrenSnapshot(State state, List<? extends T> items, @Nullable Throwable failure) {
        this.state = state;
        this.items = items;
        this.failure = failure;
    }

    /** Returns whether there may be children that it does not have. */
    boolean isUnread() {
        return items.isEmpty() && state != State.NONE;
    }

    /** Reads, tracked, the children that {@code source} gives. */
    static <T> ChildrenSnapshot<T> read(Supplier<List<T>> source, boolean open) {
        try {
            List<T> items = source.get();
            return items.isEmpty()
                    ? without(State.NONE)
                    : new ChildrenSnapshot<>(open ? State.LOADED : State.UNOPENED, items, null);
        } catch (Throwable thrown) {
            if (thrown instanceof ControlFlow) {
                return without(open ? State.LOADING : State.UNOPENED);
            }
            // A closed item looks like a branch, and shows its failure when it is opened.
            return open ? new ChildrenSnapshot<>(State.FAILED, List.of(), thrown) : without(State.UNOPENED);
        }
    }

    /** Tells, tracked, whether a closed item may have children, without reading them. */
    static <T> ChildrenSnapshot<T> guess(BooleanSupplier isLeaf) {
        try {
            return without(isLeaf.getAsBoolean() ? State.NONE : State.UNOPENED);
        } catch (Throwable shownWhenOpened) {
            return without(State.UNOPENED);
        }
    }

    static <T> ChildrenSnapshot<T> without(State state) {
        return new ChildrenSnapshot<>(state, List.of(), null);
    }
}
