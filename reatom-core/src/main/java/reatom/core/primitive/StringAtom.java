package reatom.core.primitive;

import reatom.core.Atom;
import reatom.core.Extension;

/**
 * An atom of a string.
 *
 * <p><b>Do not implement this interface.</b> It may gain methods. {@link Primitives} creates string atoms.
 */
public interface StringAtom extends Atom<String> {

    /** Writes the empty string. */
    default void clear() {
        set("");
    }

    /** Writes the value that this atom was created with. */
    void reset();

    @Override
    default StringAtom extend(Extension<? super Atom<String>> extension) {
        extension.applyTo(this);
        return this;
    }
}
