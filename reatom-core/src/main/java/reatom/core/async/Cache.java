package reatom.core.async;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;

/**
 * The stored results of a unit, in the current context. See {@link Async#withCache}.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface Cache<A extends @Nullable Object, R extends @Nullable Object> {

    /**
     * Returns the entries, oldest first: the atom to persist. Writing it restores entries with what is left of their
     * lifetimes, drops the expired and the surplus, and leaves running work alone.
     */
    Atom<List<CacheEntry<A, R>>> entries();

    /** Stores a result without running anything. */
    void put(A argument, R value);

    /** Forgets the result for {@code argument}, also one that is on its way. */
    void remove(A argument);

    /** Forgets all results, also those on their way, and runs nothing. */
    void clear();

    /** Clears the cache, then reruns a resource, or calls an action with its newest stored argument if it had one. */
    void invalidate();
}
