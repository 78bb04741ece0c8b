package reatom.core.form;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a part holds at one moment. It is no record: a new one must count as news even if its state was changed in place. */
final class Input<T extends @Nullable Object> {
    /** What the validators get. Tracked. */
    final Supplier<T> value;

    final @Nullable Problem problem;
    private final @Nullable Object state;

    Input(@Nullable Object state, Supplier<T> value, @Nullable Problem problem) {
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

    boolean isLike(Input<?> other) {
        return Objects.equals(state, other.state) && Objects.equals(problem, other.problem);
    }

    /** Why what the user sees, {@code edited}, stands for no state. Without a message, it is that there is nothing. */
    record Problem(
            @Nullable Object edited,
            Urgency urgency,
            @Nullable String message) {
        static final Problem MISSING = new Problem(null, Urgency.WHEN_TRIGGERED, null);

        String text() {
            return message != null ? message : Message.REQUIRED.text();
        }
    }

    /** From when a problem is shown. */
    enum Urgency {
        AT_ONCE,
        WHEN_LEFT,
        WHEN_TRIGGERED
    }
}
