package reatom.core.graph;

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
}
