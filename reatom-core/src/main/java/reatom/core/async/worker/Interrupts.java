package reatom.core.async.worker;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.check.Place;

/**
 * How an abort reaches the thread of one worker. Usually it interrupts the thread. Code that an interrupt would damage holds
 * that back, and may ask to be told in its place.
 */
public final class Interrupts {
    // All guarded by this.
    /** Not null exactly while the body runs, so that no interrupt hits what the thread does next. */
    private @Nullable Thread thread;

    private int holds;
    private boolean interruptIsOwed;
    private volatile boolean aborted;
    private @Nullable Runnable listener;

    /** How many calls of {@link #uninterruptibly} the body is in. Only the worker's thread changes it. */
    private volatile int uninterruptible;

    Interrupts() {}

    /** Returns those of the blocking work that this thread is running, or null outside any. */
    public static @Nullable Interrupts current() {
        Worker<?> worker = Worker.current();
        return worker != null && worker.interrupts.isAtWork() ? worker.interrupts : null;
    }

    /** Runs {@code body} with no interrupt, not even one that came before. That is delivered afterwards. */
    public static <T extends @Nullable Object> T uninterruptibly(Callable<T> body) throws Exception {
        Interrupts own = current();
        Interrupts interrupts = own != null ? own : new Interrupts().ofThisThread();
        Disposable hold = interrupts.hold();
        interrupts.countUninterruptible(1);
        try {
            return body.call();
        } finally {
            interrupts.countUninterruptible(-1);
            hold.dispose();
        }
    }

    /** Holds interrupts back until the result is disposed, once, from any thread. Only the worker's thread may call this. */
    public synchronized Disposable hold() {
        holds++;
        interruptIsOwed |= Thread.interrupted();
        return this::release;
    }

    /** Whether the work was aborted, and is not inside {@link #uninterruptibly}. */
    public boolean shouldStop() {
        return aborted && uninterruptible == 0;
    }

    /**
     * Sets what an abort runs, or with null removes it. It is run with the context held, so it must only hand over to
     * another thread. Check {@link #shouldStop} after setting it.
     */
    public synchronized void onAbort(@Nullable Runnable listener) {
        this.listener = listener;
    }

    synchronized Interrupts ofThisThread() {
        thread = Thread.currentThread();
        return this;
    }

    /** Returns the stack of the body, which is empty before and after it. */
    StackTraceElement[] stack() {
        Thread working;
        synchronized (this) {
            working = thread;
        }
        return working == null ? new StackTraceElement[0] : Place.stackOf(working);
    }

    void bodyEnded() {
        synchronized (this) {
            thread = null;
        }
        Thread.interrupted();
    }

    void abort() {
        Runnable told;
        synchronized (this) {
            if (thread == null) {
                return;
            }
            aborted = true;
            // Work that aborts itself is in the middle of a batch, whose hooks and effects deserve no interrupt.
            interruptIsOwed |= thread != Thread.currentThread();
            deliver();
            told = shouldStop() ? listener : null;
        }
        if (told != null) {
            told.run();
        }
    }

    synchronized boolean isAtWork() {
        return thread != null;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only one thread counts.
    private void countUninterruptible(int change) {
        uninterruptible += change;
    }

    private synchronized void release() {
        holds--;
        deliver();
    }

    private void deliver() {
        if (holds == 0 && interruptIsOwed && thread != null) {
            interruptIsOwed = false;
            thread.interrupt();
        }
    }
}
