package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Validates a whole value at once, and says where each problem lies. {@link Forms#beanValidation} is one.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface Schema<T extends @Nullable Object> {

    /** Returns all that is wrong with {@code value}. */
    List<Violation> check(T value);

    /**
     * One problem.
     *
     * @param path where it lies, such as {@code address.city} or {@code lines[2].amount}; empty for the value as a whole
     * @param message what to tell the user
     */
    record Violation(String path, String message) {
        /** Refuses null. */
        public Violation {
            requireNonNull(path, "path");
            requireNonNull(message, "message");
        }
    }
}
