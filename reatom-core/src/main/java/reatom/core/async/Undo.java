package reatom.core.async;

import org.jspecify.annotations.Nullable;

/**
 * Takes one optimistic write back. See {@link Async#withRollback(Undo)}.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface Undo<T extends @Nullable Object> {

    /** Returns what the atom should hold, given its value before the write, after the write, and now. */
    T apply(T before, T written, T current);
}
