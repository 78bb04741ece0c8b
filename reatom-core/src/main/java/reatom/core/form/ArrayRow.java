package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;

/** An item of a field array, and the part that holds its fields. Rows compare by identity. */
class ArrayRow<T extends @Nullable Object, I> {
    private static final Object INCOMPLETE = new Object();

    final I item;
    final FormPart<T> state;
    final PartUnit<?> part;

    /** Whether the row has left its array, so that its edits are no longer the array's. */
    final Atom<Boolean> removed = Reatom.atom(false);

    ArrayRow(I item, FormPart<T> state) {
        this.item = item;
        this.state = state;
        part = PartUnit.of(state);
    }

    /** Makes the row of the item that {@code create} gives for a value. */
    static <T extends @Nullable Object, I> Function<T, ArrayRow<T, I>> factory(
            Function<? super T, ? extends I> create,
            Function<? super I, ? extends FormPart<T>> partOf,
            @Nullable String array) {
        requireNonNull(create, "create");
        requireNonNull(partOf, "partOf");
        return value -> {
            I item = requireItem(create.apply(value), array);
            return new ArrayRow<T, I>(item, partOf.apply(item));
        };
    }

    static <I> I requireItem(@Nullable I item, @Nullable String array) {
        return requireNonNull(
                item, () -> "The factory of " + (array != null ? array : "a field array") + " returned null");
    }

    /** The state, or something that equals no state while the item lacks what that is made of. Tracked. */
    @Nullable
    Object value() {
        try {
            return state.get();
        } catch (RuntimeException incomplete) {
            return INCOMPLETE;
        }
    }

    /** Whether this row holds something else than {@code initial}, in whose place it stands. Tracked. */
    boolean differsFrom(Initial<T, I> initial) {
        if (part instanceof FieldUnit<?> field && initial.row.part instanceof FieldUnit<?> first) {
            return field.differsFrom(first.initial().get());
        }
        return value() == INCOMPLETE
                || !Objects.deepEquals(value(), initial.value)
                || part.tree().stream()
                        .anyMatch(inner -> inner instanceof FieldUnit<?> field && field.hasRefusedText());
    }

    /** A row that a reset brings back, and the value that it stands for. */
    record Initial<T extends @Nullable Object, I>(
            ArrayRow<T, I> row, @Nullable Object value) {}
}
