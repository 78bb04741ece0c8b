package reatom.core.async;

import java.time.Duration;
import java.time.InstantSource;
import reatom.core.Disposable;

/**
 * Tells the time and runs the timers of a context. {@link AsyncRuntime#clock} returns it. A test replaces it with a
 * {@link reatom.core.testing.VirtualClock}.
 */
public interface AsyncClock extends InstantSource {

    /** Returns the real clock. Its threads are daemons. */
    static AsyncClock system() {
        return SystemClock.INSTANCE;
    }

    /** Runs {@code task} once after {@code delay}, on any thread and in no context, unless the result is disposed. */
    Disposable schedule(Duration delay, Runnable task);
}
