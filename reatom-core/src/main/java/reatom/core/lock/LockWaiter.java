package reatom.core.lock;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A thread that waits for a {@link PriorityLock}, or an event thread that has left a call-back in its place. */
final class LockWaiter {
    private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(128);

    /** How long the lock is kept free for an event thread that was called back. */
    private static final long RESERVATION = TimeUnit.MILLISECONDS.toNanos(50);

    final Thread thread = Thread.currentThread();

    /** Set by whoever wakes the thread, so that it is woken once. Cleared before each try. */
    volatile boolean woken;

    private final AtomicReference<@Nullable Runnable> callBack = new AtomicReference<>();
    private volatile boolean away;
    private volatile boolean calledBack;
    private volatile long calledBackAt;
    private long pause = SHORTEST_PAUSE;
    private boolean interrupted;

    /** Waits for a while. The limit covers a wake-up that was lost, or went to a virtual thread that has no carrier. */
    void park(PriorityLock lock) {
        LockSupport.parkNanos(lock, pause);
        pause = woken ? SHORTEST_PAUSE : Math.min(pause * 2, LONGEST_PAUSE);
        interrupted |= Thread.interrupted();
    }

    void restoreInterrupt() {
        if (interrupted) {
            thread.interrupt();
        }
    }

    /** Stops waiting. The next {@link #wake} runs {@code action} instead. */
    void leave(Runnable action) {
        away = true;
        callBack.set(action);
    }

    boolean isWaiting() {
        return !away;
    }

    /** Whether the thread was called back and has not come in time. */
    boolean isLate() {
        return calledBack && System.nanoTime() - calledBackAt > RESERVATION;
    }

    void wake() {
        if (!woken) {
            woken = true;
            LockSupport.unpark(thread);
        }
    }

    /** Wakes the event thread, or calls it back. The atomic exchange orders this after the release, so no call is missed. */
    void wakeOrCallBack() {
        Runnable action = callBack.getAndSet(null);
        if (action == null) {
            wake();
        } else {
            calledBackAt = System.nanoTime();
            calledBack = true;
            action.run();
        }
    }
}
