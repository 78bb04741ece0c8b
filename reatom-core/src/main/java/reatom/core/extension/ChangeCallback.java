package reatom.core.extension;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Extensions#ifChanged} calls.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface ChangeCallback<T extends @Nullable Object> {

    /** Receives a value and the one before it, which is null for the {@code first}. */
    void changed(T value, @Nullable T previous, boolean first);
}
