package reatom.core.form.validation;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.form.edit.EditProblem;

/**
 * What a part holds at one moment. It is no record: a new one must count as news even if its state was changed in place.
 *
 * <p>Gathering the values of an array costs its size, so its input follows them live until it is {@linkplain #frozen frozen}.
 */
public final class FieldInput<T extends @Nullable Object> {
    private static final Object INCOMPLETE = new Object();

    /** What the validators get. Tracked. */
    final Supplier<T> value;

    final @Nullable EditProblem problem;
    final boolean live;

    /** The items of an array; null for a field. */
    private final @Nullable Object items;

    private FieldInput(Supplier<T> value, @Nullable EditProblem problem, @Nullable Object items, boolean live) {
        this.value = value;
        this.problem = problem;
        this.items = items;
        this.live = live;
    }

    public static <T extends @Nullable Object> FieldInput<T> ofField(T value, @Nullable EditProblem problem) {
        return new FieldInput<T>(() -> value, problem, null, false);
    }

    public static <T extends @Nullable Object> FieldInput<T> ofArray(Object items, Supplier<T> values) {
        return new FieldInput<T>(values, null, items, true);
    }

    /** Returns this input with the value that it has now, for good. */
    public FieldInput<T> frozen() {
        if (!live) {
            return this;
        }
        try {
            T now = value.get();
            return new FieldInput<T>(() -> now, problem, items, false);
        } catch (RuntimeException incomplete) {
            return new FieldInput<T>(
                    () -> {
                        throw incomplete;
                    },
                    problem,
                    items,
                    false);
        }
    }

    /** Whether there is a value to validate. An array has none while an item lacks what its values are made of. Tracked. */
    boolean hasValue() {
        return valueOrIncomplete() != INCOMPLETE && problem == null;
    }

    /** Whether {@code now} differs from this earlier input, as far as this one remembers. */
    boolean isChangedIn(FieldInput<?> now) {
        return !Objects.equals(items, now.items) || (!live && !hasValueOf(now));
    }

    /** Whether both show the user the same. */
    public boolean hasValueOf(FieldInput<?> other) {
        return Objects.equals(valueOrIncomplete(), other.valueOrIncomplete()) && Objects.equals(problem, other.problem);
    }

    private @Nullable Object valueOrIncomplete() {
        try {
            return value.get();
        } catch (RuntimeException incomplete) {
            return INCOMPLETE;
        }
    }
}
