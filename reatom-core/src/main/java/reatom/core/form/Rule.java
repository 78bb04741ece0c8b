package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A validator that answers at once. It returns a message, or null if the value is fine. {@link Forms} has the common
 * rules.
 *
 * <!-- given: import reatom.core.form.Rule; -->
 * <pre>{@code
 * Rule<String> noSpaces = text -> text.contains(" ") ? "Leave out the spaces" : null;
 * Field<String> code = field("", "code").validate(noSpaces).validate(required().message("Enter a code"));
 * }</pre>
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

    /**
     * Returns this rule with a message that is looked up each time. {@code message} is tracked, so it can follow an
     * atom of the language.
     */
    default Rule<T> message(Supplier<String> message) {
        requireNonNull(message, "message");
        return value -> check(value) == null ? null : message.get();
    }
}
