package reatom.javafx;

import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.AtomView;
import reatom.core.Extension;
import reatom.javafx.property.AtomProperties;

/**
 * An atom with a JavaFX property. {@link ReatomFx#withFx} makes one.
 *
 * @param <T> the type of the value
 */
public final class FxAtom<T extends @Nullable Object> extends AtomView<T> {

    FxAtom(Atom<T> atom) {
        super(atom);
    }

    /** Returns {@linkplain ReatomFx#toProperty(Atom) this atom's property} in the current context. */
    public ObjectProperty<T> property() {
        return AtomProperties.<T>ofObject(this);
    }

    @Override
    public FxAtom<T> extend(Extension<? super Atom<T>> extension) {
        extension.applyTo(this);
        return this;
    }
}
