package reatom.core.async.optimistic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The writes that make an atom's value, as an immutable stack with the last to apply on top.
 *
 * <p>A write from outside any call is never undone, and nothing is put beneath it. So once it is covered, its entry drops its
 * values, and a long feed keeps only its functions.
 *
 * @param <T> the type of the value
 */
final class WriteStack<T extends @Nullable Object> {
    final OptimisticWrite<T> write;
    final T before;
    final T after;
    final @Nullable WriteStack<T> below;
    final int size;

    WriteStack(OptimisticWrite<T> write, T before, T after, @Nullable WriteStack<T> below) {
        this.write = write;
        this.before = before;
        this.after = after;
        this.below = below == null ? null : below.covered();
        this.size = below == null ? 1 : below.size + 1;
    }

    @SuppressWarnings("NullAway") // Nothing reads the values of such an entry.
    private WriteStack<T> covered() {
        return write.order == OptimisticWrite.OUTSIDE && (before != null || after != null)
                ? new WriteStack<T>(write, null, null, below)
                : this;
    }

    /** Puts {@code write} on {@code below}, whose value is {@code before}. */
    static <T extends @Nullable Object> WriteStack<T> replay(
            OptimisticWrite<T> write, T before, @Nullable WriteStack<T> below) {
        T after;
        try {
            after = write.change.apply(before);
        } catch (RuntimeException noLongerApplies) {
            // Such as an edit of a row that a failed call had added.
            after = before;
        }
        return new WriteStack<T>(write, before, after, below);
    }

    /** Returns the entries from the top for as long as their writes pass {@code test}, lowest first. */
    Deque<WriteStack<T>> takeWhile(Predicate<OptimisticWrite<T>> test) {
        Deque<WriteStack<T>> taken = new ArrayDeque<>();
        for (WriteStack<T> entry = this; entry != null && test.test(entry.write); entry = entry.below) {
            taken.addFirst(entry);
        }
        return taken;
    }

    /** One {@code set} or {@code update}. */
    static final class OptimisticWrite<T extends @Nullable Object> {
        /** The order of a write that no call has made. Nothing is put beneath one. */
        static final long OUTSIDE = -1;

        /** The place of its call among the others. */
        final long order;

        /** Its place in time. */
        final long number;

        final UnaryOperator<T> change;

        /** Its values, with nothing below, from when it was made or else from when it was settled. */
        @Nullable
        WriteStack<T> alone;

        /** Whether it has left its stack because no open call could change it any more. */
        boolean settled;

        OptimisticWrite(long order, long number, UnaryOperator<T> change) {
            this.order = order;
            this.number = number;
            this.change = change;
        }
    }
}
