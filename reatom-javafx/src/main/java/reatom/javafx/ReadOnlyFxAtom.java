package reatom.javafx;

import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.ReadOnlyAtomView;
import reatom.javafx.property.AtomProperties;

/**
 * A read-only atom with a JavaFX property. {@link ReatomFx#withReadOnlyFx} makes one.
 *
 * @param <T> the type of the value
 */
public final class ReadOnlyFxAtom<T extends @Nullable Object> extends ReadOnlyAtomView<T> {

    ReadOnlyFxAtom(ReadOnlyAtom<T> atom) {
        super(atom);
    }

    /** Returns {@linkplain ReatomFx#toProperty(ReadOnlyAtom) this atom's property} in the current context. */
    public ReadOnlyObjectProperty<T> property() {
        return AtomProperties.<T>ofObject(this);
    }
}
