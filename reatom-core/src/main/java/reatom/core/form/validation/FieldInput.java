package reatom.core.form.validation;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.form.edit.EditProblem;

/** What a part holds at one moment. It is no record: a new one must count as news even if its state was changed in place. */
public final class FieldInput<T extends @Nullable Object> {
    /** What the validators get. Tracked. */
    final Supplier<T> value;

    final @Nullable EditProblem problem;
    private final @Nullable Object state;

    public FieldInput(@Nullable Object state, Supplier<T> value, @Nullable EditProblem problem) {
        this.state = state;
        this.value = value;
        this.problem = problem;
    }

    /** Whether there is a value to validate. An array has none while an item lacks what its values are made of. Tracked. */
    boolean hasValue() {
        try {
            var unused = value.get();
            return problem == null;
        } catch (RuntimeException incomplete) {
            return false;
        }
    }

    public boolean isLike(FieldInput<?> other) {
        return Objects.equals(state, other.state) && Objects.equals(problem, other.problem);
    }
}
