package reatom.core.debug;

import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** A running logger. It stops when it is disposed or its context closes. */
public interface StateLog extends Disposable {

    /**
     * Returns {@code value}, and logs it with the current causes if it differs from the last one under {@code name}. It
     * suits a step inside a computed. The last values of the 1,000 most recently used names are remembered.
     */
    <T extends @Nullable Object> T state(String name, T value);
}
