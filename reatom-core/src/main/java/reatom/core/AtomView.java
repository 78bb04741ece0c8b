package reatom.core;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The base class of a type that adds members to an atom and shares its state.
 *
 * <p><b>For authors of extensions.</b> {@link Mixin} has an example. Override {@link #extend(Extension)} to return your
 * subtype.
 *
 * @param <T> the type of the value
 */
public abstract class AtomView<T extends @Nullable Object> extends ReadOnlyAtomView<T> implements Atom<T> {
    private final Atom<T> atom;

    /** Makes a view of {@code atom}. */
    protected AtomView(Atom<T> atom) {
        super(atom);
        this.atom = atom;
    }

    @Override
    public final void set(T value) {
        atom.set(value);
    }

    @Override
    public final void update(UnaryOperator<T> change) {
        atom.update(change);
    }

    @Override
    public final void mutate(Consumer<? super T> change) {
        atom.mutate(change);
    }
}
