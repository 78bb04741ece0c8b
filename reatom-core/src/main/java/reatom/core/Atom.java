package reatom.core;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A holder of one value, which tells those that read it when the value changes. Any thread may read and write an
 * atom. Keep immutable values in it, because an atom cannot notice a change inside its value. Null is allowed.
 *
 * <pre>{@code
 * Atom<Integer> count = atom(0, "count");
 * count.set(5);
 * count.update(n -> n + 1);
 * int six = count.get();
 * }</pre>
 *
 * <p><b>Do not implement this interface.</b> The library keeps the state of its own atoms only. To add members to an
 * atom, extend {@link AtomView}.
 *
 * @param <T> the type of the value
 */
public interface Atom<T extends @Nullable Object> extends ReadOnlyAtom<T> {

    /**
     * Writes a value. If the value equals the current one, nobody is notified.
     *
     * @throws AbortException if the current {@link Scope} was aborted; nothing is written
     */
    void set(T value);

    /**
     * Replaces the value with what {@code change} makes of it. No other thread can write in between, so no write is
     * lost. What {@code change} reads is not tracked.
     */
    void update(UnaryOperator<T> change);

    /**
     * Changes a mutable value in place, and notifies everything that depends on this atom. That includes the readers
     * of a computed which returns the value, a part of it or a view of it. On a lens, the readers of the whole value
     * are notified too.
     *
     * <pre>{@code
     * Atom<List<String>> names = atom(new ArrayList<>());
     * names.mutate(list -> list.add("Ada"));
     * }</pre>
     *
     * <p>A transaction cannot undo such a change. Queries and bound lists see that rows came, went or moved, but not a change
     * inside a row: replace that row, or keep its changing fields in atoms.
     *
     * <p>Other threads may see the value half changed.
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
