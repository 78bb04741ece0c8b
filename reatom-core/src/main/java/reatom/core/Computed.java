package reatom.core;

import org.jspecify.annotations.Nullable;

/**
 * A value that a function works out from other values. The function is tracked, and its result is kept. It runs
 * again only when something reads the computed and a value that it read has changed. It must only calculate, and not
 * write atoms or do slow work.
 *
 * <pre>{@code
 * Computed<Boolean> searching = computed(() -> !search.get().isBlank());
 * }</pre>
 *
 * <p>If the function throws, each reader gets the exception until a dependency changes. While nothing subscribes to a
 * computed, its sources do not refer to it, so you never need to dispose of it.
 *
 * <p>The first read evaluates the sources by recursion. So if you build a chain of thousands of computeds, read each
 * one as you add it. After that, a change at the bottom of the chain needs no stack. If every link also reads a shared
 * atom, read the link below first, or else a change of that atom is recursive again.
 *
 * <p><b>Do not implement this interface.</b> The library keeps the state of its own computeds only.
 *
 * @param <T> the type of the value
 */
public interface Computed<T extends @Nullable Object> extends ReadOnlyAtom<T> {

    /** Applies an extension and returns this computed. */
    default Computed<T> extend(Extension<? super Computed<T>> extension) {
        extension.applyTo(this);
        return this;
    }

    /** Applies an extension that adds members, and returns the richer view. */
    default <V> V extend(Mixin<? super Computed<T>, V> mixin) {
        return mixin.applyTo(this);
    }
}
