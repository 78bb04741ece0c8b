package reatom.core.primitive;

import reatom.core.Atom;
import reatom.core.Extension;

/**
 * An atom of an int, a long or a double. An edit that would overflow throws {@link ArithmeticException}.
 *
 * <p><b>Do not implement this interface.</b> It may gain methods. {@link Primitives} creates number atoms.
 *
 * @param <N> the type of the number
 */
public interface NumberAtom<N extends Number> extends Atom<N> {

    /** Adds one. */
    void increment();

    /** Adds {@code amount}. */
    void increment(N amount);

    /** Subtracts one. */
    void decrement();

    /** Subtracts {@code amount}. */
    void decrement(N amount);

    /** Writes a random number from {@code min} to {@code max}, both included. */
    void random(N min, N max);

    /** Writes the value that this atom was created with. */
    void reset();

    @Override
    default NumberAtom<N> extend(Extension<? super Atom<N>> extension) {
        extension.applyTo(this);
        return this;
    }
}
