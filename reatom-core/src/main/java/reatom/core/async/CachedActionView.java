package reatom.core.async;

import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Unit;
import reatom.core.Wiring;

/** An action whose calls go through a cache. */
record CachedActionView<A extends @Nullable Object, R extends @Nullable Object>(Action<A, R> action, Cache<A, R> cache)
        implements CachedAction<A, R> {

    static <A extends @Nullable Object, R extends @Nullable Object> CachedAction<A, R> of(
            Action<A, R> action, CacheOptions<A> options) {
        if (action instanceof CachedAction) {
            throw new IllegalStateException(action.name() + " already has a cache");
        }
        if (action instanceof AsyncAction) {
            throw new IllegalArgumentException(action.name() + " is async: use withCache");
        }
        CacheStore<A, R> store = new CacheStore<A, R>(
                action, options, newest -> newest.ifPresent(entry -> action.call(entry.argument())));
        Wiring.<A, R>aroundCall(action, (argument, next) -> {
            CacheEntry<A, R> hit = store.find(argument);
            if (hit != null) {
                return hit.value();
            }
            R result = next.apply(argument);
            store.put(argument, result);
            return result;
        });
        return new CachedActionView<A, R>(action, store);
    }

    @Override
    public R call(A argument) {
        return action.call(argument);
    }

    @Override
    public Unit origin() {
        return action.origin();
    }

    @Override
    public String toString() {
        return name();
    }
}
