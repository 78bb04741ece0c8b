package reatom.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The base of a type that adds members to a read-only atom and shares its state.
 *
 * <p><b>For authors of extensions.</b> Use it as you would use an {@link AtomView}.
 *
 * @param <T> the type of the value
 */
public abstract class ReadOnlyAtomView<T extends @Nullable Object> implements ReadOnlyAtom<T> {
    private final ReadOnlyAtom<T> atom;

    /** Makes a view of {@code atom}. */
    protected ReadOnlyAtomView(ReadOnlyAtom<T> atom) {
        this.atom = requireNonNull(atom, "atom");
    }

    @Override
    public final T get() {
        return atom.get();
    }

    @Override
    public final Unit origin() {
        return atom.origin();
    }

    @Override
    public String toString() {
        return Units.print(this);
    }
}
