package reatom.core;

import java.util.function.BooleanSupplier;

/**
 * Decides which thread runs a context's effects and subscribers. By default they run on the thread that wrote.
 *
 * <p>{@code ReatomFx.install()} sets a dispatcher for the FX thread. Any number of writes on other threads then share
 * one {@code Platform.runLater}. If another thread holds the context at that moment, the FX thread keeps painting and
 * comes back later. Before the toolkit has started, effects still run on the thread that wrote.
 *
 * <p><b>For authors of extensions.</b> Implement this interface to use the library with another toolkit.
 */
public interface Dispatcher {

    /** Returns whether effects may run on the calling thread, at once. */
    boolean canRunHere();

    /** Queues {@code task} for the thread that runs effects, without running it. A context queues one at a time. */
    void post(Runnable task);

    /**
     * Returns whether the calling thread runs an event loop that takes the posted tasks. That thread gets the lock
     * before others, and a batch in which it starts a nested loop is suspended until that loop ends.
     */
    default boolean isEventThread() {
        return false;
    }

    /**
     * Called when a held context finds itself in a nested event loop. Returns a test, run on the same thread, of
     * whether the caller is still inside that loop. With the default, the rest of the suspended code runs unbatched and
     * untracked.
     */
    default BooleanSupplier nestedLoop() {
        return () -> true;
    }

    /**
     * Returns whether a stack frame of this method runs a nested event loop or a native dialog. By these frames a loop is
     * noticed before it has run the posted task, and also if it runs none. Any thread may ask.
     */
    default boolean runsEventLoop(String className, String methodName) {
        return false;
    }

    /**
     * Returns whether the event thread, which is the caller, may be in a nested loop, so that its stack is worth a search
     * for {@linkplain #runsEventLoop such frames}. It is asked at each call inside a batch, and must be quick. Of a
     * long run of calls with no pause between them, only a few are searched.
     */
    default boolean isNestedLoopRunning() {
        return false;
    }
}
