package reatom.javafx.property;

import static java.util.Objects.requireNonNull;

import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.ReadOnlyAtomView;
import reatom.core.Reatom;

/** Gives each JavaFX value its one atom. It takes no lock, so a static field may ask. */
public final class ValueAtoms {
    private static final WeakCache FORWARDING = new WeakCache();

    private ValueAtoms() {}

    /** Returns the atom of a property. */
    public static <T extends @Nullable Object> Atom<T> writable(Property<T> property) {
        return isOfAnAtom(property)
                ? ValueAtoms.<T>forwarding(property)
                : ValueAtoms.<T>copying(property).writable();
    }

    /** Returns the atom of a value, with no way to write it. */
    public static <T extends @Nullable Object> ReadOnlyAtom<T> readOnly(ObservableValue<T> value) {
        if (!isOfAnAtom(value)) {
            return ValueAtoms.<T>copying(value).readOnly();
        }
        return FORWARDING.<ReadOnlyAtom<T>>get(
                () -> new ReadOnlyAtomView<T>(ValueAtoms.<T>forwarding(value)) {}, value, ReadOnlyAtom.class);
    }

    /** Returns the atom of a property whose numbers are all an {@code N}. */
    @SuppressWarnings("unchecked") // A written number is turned into the property's own type.
    public static <N extends Number> Atom<N> writableNumber(Property<Number> property) {
        return (Atom<N>) writable(property);
    }

    /** Returns the atom of a value whose numbers are all an {@code N}. */
    @SuppressWarnings("unchecked")
    public static <N extends Number> ReadOnlyAtom<N> readOnlyNumber(ObservableValue<Number> value) {
        return (ReadOnlyAtom<N>) readOnly(value);
    }

    /** Returns the value, and makes the running computed or effect depend on it. */
    public static <T extends @Nullable Object> T watch(ObservableValue<T> value) {
        if (isOfAnAtom(value)) {
            // Its listeners would hear only at the end of the batch, and would keep its atom connected.
            var unused = ((AtomProperty<?>) value).delegate().atom.get();
            return value.getValue();
        }
        return ValueAtoms.<T>copying(value).watch();
    }

    private static boolean isOfAnAtom(ObservableValue<?> value) {
        return value instanceof AtomProperty<?> property && property.delegate().context == Context.current();
    }

    private static <T extends @Nullable Object> AtomOfObservable<T> copying(ObservableValue<T> value) {
        return AtomOfObservable.<T>of(
                requireNonNull(value, "value"), ObservableValue.class, () -> new ValueAdapter<T>(value));
    }

    /** The property of an atom needs no copy, and a rollback restores it with that atom. */
    private static <T extends @Nullable Object> Atom<T> forwarding(ObservableValue<T> value) {
        ValueAdapter<T> adapter = new ValueAdapter<T>(value);
        return FORWARDING.<Atom<T>>get(
                () -> Reatom.<T>writableComputed(
                                () -> ValueAtoms.<T>watch(value), next -> adapter.write(adapter.accept(next)))
                        .extend(Reatom.<T>withEquality(adapter::same)),
                value,
                Atom.class);
    }
}
