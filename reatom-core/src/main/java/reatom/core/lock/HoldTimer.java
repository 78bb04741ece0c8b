package reatom.core.lock;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What the {@link Watchdog} knows of one context: how long its present hold has kept others waiting. It reads without the lock. */
final class HoldTimer {
    private static final long BLOCKED_LIMIT_MILLIS = 5_000;

    /** A holder that computes is given longer, but it may be spinning on what a waiter would do. */
    private static final long BUSY_LIMIT_MILLIS = 30_000;

    private int hold;
    private long idleMillis;
    private long waitedMillis;
    private long blockedMillis;
    private boolean warned;
    private @Nullable BiConsumer<Thread.State, StackTraceElement[]> freezeObserver;

    long idleMillis() {
        return idleMillis;
    }

    long waitedMillis() {
        return waitedMillis;
    }

    void markWarned(ContextLock lock) {
        hold = lock.holds;
        warned = true;
    }

    /** Accounts for the time since the last look, and returns whether a warning is due. */
    boolean advance(ContextLock lock, long millis) {
        Thread holder = lock.isLocked() ? lock.holder() : null;
        boolean sameHold = hold == lock.holds;
        idleMillis = sameHold && holder == null ? idleMillis + millis : 0;
        if (!sameHold || holder == null) {
            hold = lock.holds;
            waitedMillis = 0;
            blockedMillis = 0;
            warned = false;
            freezeObserver = null;
            return false;
        }
        List<Thread> waiting = lock.waitingThreads();
        var observers = Watchdog.freezeObservers;
        Thread eventThread = lock.eventThread;
        if (observers != null && (holder == eventThread || waiting.contains(eventThread))) {
            freezeObserver = freezeObserver != null ? freezeObserver : observers.get();
            freezeObserver.accept(holder.getState(), holder.getStackTrace());
        }
        if (waiting.isEmpty() && !lock.hasQueuedWork()) {
            return false;
        }
        StackTraceElement[] stack = holder.getStackTrace();
        if (!warned && NativeDialogSuspender.isDue(lock, stack)) {
            Watchdog.startDaemon("reatom-commit", () -> NativeDialogSuspender.attempt(lock));
        }
        waitedMillis += millis;
        blockedMillis += !warned && isBlocked(holder, stack, waiting) ? millis : 0;
        return !warned && (blockedMillis >= BLOCKED_LIMIT_MILLIS || waitedMillis >= BUSY_LIMIT_MILLIS);
    }

    /** The JVM calls a thread runnable also while it waits in native code, or for a class that another initialises. */
    private static boolean isBlocked(Thread holder, StackTraceElement[] stack, List<Thread> waiting) {
        return holder.getState() != Thread.State.RUNNABLE
                || (stack.length > 0 && stack[0].isNativeMethod())
                || waiting.stream()
                        .limit(ThreadWarnings.MAX_THREADS)
                        .flatMap(thread -> Arrays.stream(thread.getStackTrace()))
                        .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
    }
}
