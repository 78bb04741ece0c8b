package reatom.core.debug;

import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * A running logger. It stops when it is disposed or its context closes.
 *
 * <p><b>Do not implement this interface.</b> {@link Debug#startLogger()} makes its instances.
 */
public interface StateLog extends Disposable {

    /**
     * Logs a value that is in no atom, such as a step inside a computed, and returns that value. A line is written,
     * with the current causes, only if the value differs from the last one under {@code name}. The logger remembers the
     * last values of the 1,000 most recently used names.
     */
    <T extends @Nullable Object> T state(String name, T value);
}
