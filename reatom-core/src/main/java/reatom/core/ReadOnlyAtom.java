package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * State that can be read and observed: what {@link Atom} and {@link Computed} share.
 *
 * @param <T> the type of the value
 */
public interface ReadOnlyAtom<T extends @Nullable Object> extends Unit, Supplier<T> {

    /**
     * Returns the current value. Inside a computed or an effect, this atom becomes a dependency. While another thread is
     * in a batch, a stored atom returns its last committed value at once, and a derived one waits.
     */
    @Override
    T get();

    /** Calls {@code subscriber} now and after each change, untracked. Like an effect, it ends with its scope. */
    default Disposable subscribe(Consumer<? super T> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return Subscription.toValues(this, subscriber);
    }

    /** Like {@link #subscribe}, but reports changes only, as the new value and the one before it. */
    default Disposable onChange(BiConsumer<? super T, ? super T> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return Subscription.toChanges(this, subscriber);
    }

    /** Derives a computed from this atom alone: what {@code mapper} reads is not tracked. */
    default <R extends @Nullable Object> Computed<R> map(Function<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper");
        return Reatom.<R>computed(
                () -> {
                    T value = get();
                    return Reatom.<R>peek(() -> mapper.apply(value));
                },
                Wiring.nameOf(this, "map"));
    }
}
