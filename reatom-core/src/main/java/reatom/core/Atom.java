package reatom.core;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * State that can be written, from any thread.
 *
 * @param <T> the type of the value
 */
public interface Atom<T extends @Nullable Object> extends ReadOnlyAtom<T> {

    /**
     * Writes a value. One that equals the current value notifies nobody.
     *
     * @throws AbortException if the current {@link Scope} was aborted; nothing is written
     */
    void set(T value);

    /** Writes what {@code change} makes of the current value. No other thread comes in between, and nothing is tracked. */
    void update(UnaryOperator<T> change);

    /**
     * Changes the value in place and notifies the dependants, also those behind a computed that hands on the value, a part of it
     * or a view of it. On a lens, it notifies the dependants of the whole too.
     *
     * <pre>{@code
     * Atom<List<String>> names = atom(new ArrayList<>());
     * names.mutate(list -> list.add("Ada"));
     * }</pre>
     *
     * <p>A transaction cannot undo such a change. Queries and bound lists see that rows came, went or moved, but not a change
     * inside a row: replace that row, or keep its changing fields in atoms.
     */
    void mutate(Consumer<? super T> change);

    /** Applies an extension and returns this atom. */
    default Atom<T> extend(Extension<? super Atom<T>> extension) {
        extension.applyTo(this);
        return this;
    }

    /** Applies an extension that adds members, and returns the richer view. */
    default <V> V extend(Mixin<? super Atom<T>, V> mixin) {
        return mixin.applyTo(this);
    }
}
