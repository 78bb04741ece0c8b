package reatom.core.async;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;

/**
 * The results that {@link Async#withCache} has stored for one unit in the current context. {@link AsyncUnit#cache}
 * returns it.
 *
 * <!-- given: Resource<String, List<Customer>> customers; -->
 * <pre>{@code
 * customers.cache().put("Ada", List.of(customer));
 * customers.cache().invalidate();                  // forgets all results, and loads again
 * }</pre>
 *
 * <p>Finding, storing or removing a result takes O(log n), but O(n) with {@link CacheOptions#equality}.
 *
 * <p><b>Do not implement this interface.</b> Only the library makes caches, and it may add methods.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface Cache<A extends @Nullable Object, R extends @Nullable Object> {

    /**
     * Returns the atom of the entries, oldest first. Persist this atom to keep the cache between runs of the
     * application. When you write it, each entry keeps what is left of its lifetime. Entries that have expired or do
     * not fit are dropped, and running work goes on.
     */
    Atom<List<CacheEntry<A, R>>> entries();

    /** Stores a result without running anything. */
    void put(A argument, R value);

    /** Forgets the result for {@code argument}. If that result is still loading, it will not be stored. */
    void remove(A argument);

    /** Forgets all results, and starts no work. Results that are still loading will not be stored. */
    void clear();

    /**
     * Clears the cache, and loads again. A resource loads its current argument. An action is called with the argument
     * of its newest stored result, if it had any.
     */
    void invalidate();
}
