package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that you can read and observe. Both {@link Atom} and {@link Computed} have this type, so a model can use
 * it to show state that only the model may write.
 *
 * <pre>{@code
 * private final Atom<Integer> clicks = atom(0);
 *
 * ReadOnlyAtom<Integer> clicks() {
 *     return clicks;
 * }
 * }</pre>
 *
 * <p><b>Do not implement this interface.</b> The library keeps the state of its own atoms only. To add members, extend
 * {@link ReadOnlyAtomView}.
 *
 * @param <T> the type of the value
 */
public interface ReadOnlyAtom<T extends @Nullable Object> extends Unit, Supplier<T> {

    /**
     * Returns the current value. Inside a computed, an effect or a binding, this atom becomes a dependency.
     *
     * <p>While another thread is in a batch, an atom that stores its value returns the value from before that batch, at
     * once. That holds for extended atoms, primitives, fields, the URL and its search parameters too.
     *
     * <p>A computed waits for that batch to end, and so do a lens, a route, {@code size()}, {@code pending()} and a
     * field's {@code error()}. The first read of a lazy atom, a persisted atom or an atom with {@code withInit} also
     * waits. An atom with {@code withComputed} or {@code withSearchParam} waits only if a source has changed since the
     * atom was last brought up to date, or if it derives from more than 64 units.
     */
    @Override
    T get();

    /**
     * Calls {@code subscriber} with the value now, and again after each change. What the subscriber reads is not
     * tracked. The subscription lasts until you dispose of the result, or until the current {@link Scope} ends.
     *
     * <pre>{@code
     * Disposable printing = search.subscribe(text -> System.out.println(text));
     * printing.dispose();
     * }</pre>
     */
    default Disposable subscribe(Consumer<? super T> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return Subscription.toValues(this, subscriber);
    }

    /**
     * Like {@link #subscribe}, but does not report the current value. After each change, {@code subscriber} gets the
     * new value and the previous one.
     */
    default Disposable onChange(BiConsumer<? super T, ? super T> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return Subscription.toChanges(this, subscriber);
    }

    /**
     * Returns a computed of what {@code mapper} makes of this atom's value. It depends on this atom alone: other
     * atoms that {@code mapper} reads are not tracked.
     */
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
