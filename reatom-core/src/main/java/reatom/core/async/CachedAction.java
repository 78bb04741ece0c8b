package reatom.core.async;

import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Extension;

/**
 * A synchronous action with a cache. See {@link Async#withResultCache}.
 *
 * <p><b>Do not implement this interface.</b> Only the library makes caches, and it may add methods.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface CachedAction<A extends @Nullable Object, R extends @Nullable Object> extends Action<A, R> {

    /** Returns the stored results. */
    Cache<A, R> cache();

    @Override
    default CachedAction<A, R> extend(Extension<? super Action<A, R>> extension) {
        extension.applyTo(this);
        return this;
    }
}
