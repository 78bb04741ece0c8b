package reatom.core.form;

import org.jspecify.annotations.Nullable;

/**
 * A validator that may block, such as a question to a server. What it reads is not tracked.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface AsyncRule<T extends @Nullable Object> {

    /** Returns what is wrong with {@code value}, or null if nothing is. */
    @Nullable
    String check(T value) throws Exception;
}
