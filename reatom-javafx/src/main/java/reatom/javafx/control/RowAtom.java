package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.AtomView;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.check.LostEditCheck;
import reatom.core.form.Field;

/**
 * Reads and writes an atom of whichever item a row holds, and tells an edit which item that is. With no item it reads null
 * and ignores writes.
 *
 * @param <T> the type of the item
 * @param <V> the type of the value
 */
public final class RowAtom<T, V extends @Nullable Object> extends AtomView<V> {
    private final ReadOnlyAtom<? extends @Nullable T> row;
    private final Function<? super T, ? extends Atom<V>> part;

    /** Makes the atom of {@code part} of the item in {@code row}. */
    public RowAtom(ReadOnlyAtom<? extends @Nullable T> row, Function<? super T, ? extends Atom<V>> part) {
        super(RowAtom.<T, V>forwarding(requireNonNull(row, "row"), requireNonNull(part, "part")));
        this.row = row;
        this.part = part;
    }

    /** Tracked. */
    @Nullable
    T row() {
        return row.get();
    }

    /**
     * Returns what tells one record from another: the atom of the item. It is empty with no item, and for an atom that is made
     * anew at each call, since an immutable item is replaced by its own edits. Tracked.
     */
    @SuppressWarnings("ReferenceEquality")
    Optional<Object> record() {
        T item = row.get();
        Atom<V> atom = item == null ? null : part.apply(item);
        return item != null && atom == part.apply(item) ? Optional.ofNullable(atom) : Optional.empty();
    }

    /** Returns the atom of the item, if it is a form's field. Tracked. */
    @Nullable
    Field<?> field() {
        T item = row.get();
        return item != null && part.apply(item) instanceof Field<?> field ? field : null;
    }

    /**
     * Writes the atom of an earlier item, if that still holds {@code expected}. An atom that is made anew at each call is left
     * alone: it would write back an immutable item that may be out of date.
     */
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The item came from row().
    void replaceIn(Object item, V expected, V value) {
        Atom<V> atom = part.apply((T) item);
        if (atom == part.apply((T) item) && Objects.equals(atom.get(), expected) && !Objects.equals(expected, value)) {
            atom.set(value);
        }
    }

    @SuppressWarnings("NullAway") // With no item there is no value.
    private static <T, V extends @Nullable Object> Atom<V> forwarding(
            ReadOnlyAtom<? extends @Nullable T> row, Function<? super T, ? extends Atom<V>> part) {
        return Reatom.<V>writableComputed(
                () -> {
                    T item = row.get();
                    return item == null ? null : part.apply(item).get();
                },
                value -> {
                    T item = row.get();
                    if (item != null) {
                        LostEditCheck.beforeEdit(() -> part.apply(item));
                        part.apply(item).set(value);
                    }
                });
    }
}
