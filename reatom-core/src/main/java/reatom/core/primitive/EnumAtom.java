package reatom.core.primitive;

import java.util.List;
import reatom.core.Atom;
import reatom.core.Extension;

/**
 * An atom of one of the constants of an enum.
 *
 * <p><b>Do not implement this interface.</b> It may gain methods. {@link Primitives} creates enum atoms.
 *
 * @param <E> the enum
 */
public interface EnumAtom<E extends Enum<E>> extends Atom<E> {

    /** Returns the constants, in the order of their declaration. */
    List<E> variants();

    /** Writes the next constant, or the first after the last. */
    default void next() {
        update(value ->
                variants().get((variants().indexOf(value) + 1) % variants().size()));
    }

    /** Writes the value that this atom was created with. */
    void reset();

    @Override
    default EnumAtom<E> extend(Extension<? super Atom<E>> extension) {
        extension.applyTo(this);
        return this;
    }
}
