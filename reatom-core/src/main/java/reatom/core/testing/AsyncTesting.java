package reatom.core.testing;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import reatom.core.Context;
import reatom.core.async.AsyncRuntime;

/** Lets a test wait for async work, and control its time. Meant for a static import. */
public final class AsyncTesting {
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private AsyncTesting() {}

    /** Gives the current context a clock that moves only when told to, and returns it. A second call returns the same one. */
    public static VirtualClock virtualClock() {
        AsyncRuntime runtime = AsyncRuntime.current();
        if (runtime.clock() instanceof VirtualClock installed) {
            return installed;
        }
        VirtualClock clock = new VirtualClock(Context.current(), runtime.clock().instant());
        runtime.setClock(clock);
        return clock;
    }

    /**
     * Blocks until the current context has nothing left to do: each worker has ended or is in {@code sleep}, in
     * {@code await} or waiting for another run, and the effects have run, on whichever thread the dispatcher uses. It
     * moves no clock.
     *
     * @throws AssertionError after 10 seconds, naming what is still busy
     */
    public static void settle() {
        settle(LIMIT);
    }

    /** Like {@link #settle()}, with a limit in real time. */
    public static void settle(Duration limit) {
        try {
            AsyncRuntime.current().awaitIdle(limit);
        } catch (TimeoutException busy) {
            throw new AssertionError(
                    "The context did not settle in " + limit.toMillis() + " ms. " + busy.getMessage(), busy);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for the context to settle", interrupt);
        }
    }
}
