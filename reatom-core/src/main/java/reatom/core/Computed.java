package reatom.core;

import org.jspecify.annotations.Nullable;

/**
 * A lazy, cached value derived from other atoms. It reruns only when a value that it read differs. An exception is
 * cached like a value and thrown to each reader.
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
