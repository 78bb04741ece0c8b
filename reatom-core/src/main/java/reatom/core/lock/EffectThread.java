package reatom.core.lock;

import java.util.function.BooleanSupplier;

/** Where a context's effects run: the engine's side of the public dispatcher, which has the contract. */
public interface EffectThread {

    /** Returns whether effects may run on the calling thread, at once. */
    boolean canRunHere();

    /** Queues {@code task} for the thread that runs effects. */
    void post(Runnable task);

    /** Returns whether the calling thread runs an event loop that takes the posted tasks. */
    boolean isEventThread();

    /** Returns a test of whether the calling thread is still inside its present nested event loop. */
    BooleanSupplier nestedLoop();

    /** Returns whether the toolkit knows of a nested loop on the calling thread, which is the event thread. */
    boolean isNestedLoopRunning();

    /** Returns whether a call of this method runs a nested loop or a native dialog. */
    boolean runsEventLoop(String className, String methodName);
}
