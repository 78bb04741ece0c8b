package reatom.core.primitive;

import reatom.core.Atom;
import reatom.core.Extension;

/** An atom of a string. */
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
