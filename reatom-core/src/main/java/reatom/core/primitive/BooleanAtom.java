package reatom.core.primitive;

import reatom.core.Atom;
import reatom.core.Extension;

/**
 * An atom of a boolean.
 *
 * <p><b>Do not implement this interface.</b> It may gain methods. {@link Primitives} creates boolean atoms.
 */
public interface BooleanAtom extends Atom<Boolean> {

    /** Writes the opposite value. */
    default void toggle() {
        update(value -> !value);
    }

    /** Writes true. */
    default void setTrue() {
        set(true);
    }

    /** Writes false. */
    default void setFalse() {
        set(false);
    }

    /** Writes the value that this atom was created with. */
    void reset();

    @Override
    default BooleanAtom extend(Extension<? super Atom<Boolean>> extension) {
        extension.applyTo(this);
        return this;
    }
}
