package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A quick validator. {@link Forms} has the common ones.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface Rule<T extends @Nullable Object> {

    /** Returns what is wrong with {@code value}, or null if nothing is. */
    @Nullable
    String check(T value);

    /** Returns this rule with another message. */
    default Rule<T> message(String message) {
        requireNonNull(message, "message");
        return message(() -> message);
    }

    /** Returns this rule with a message that is looked up each time, tracked, so that it can follow the language. */
    default Rule<T> message(Supplier<String> message) {
        requireNonNull(message, "message");
        return value -> check(value) == null ? null : message.get();
    }
}
