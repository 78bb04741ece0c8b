package reatom.core.graph;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The lock of a context. It is not a {@code ReentrantLock} for two reasons: the event thread must go before writers that
 * never pause, and a release must work with no stack left. Re-entry is the business of {@link Graph}.
 */
abstract class ContextLock {
    private static final int SPINS = 200;
    private static final int BRIEF_SPINS = 8;
    private static final VarHandle LOCKED;

    static {
        try {
            LOCKED = MethodHandles.lookup().findVarHandle(ContextLock.class, "locked", boolean.class);
        } catch (ReflectiveOperationException error) {
            throw new LinkageError("ContextLock.locked is missing", error);
        }
    }

    /** Released by {@link #unlock}, or with no stack left by an assignment, followed by {@link #wakeWaiter}. */
    volatile boolean locked;

    /** The event thread, while it waits. Nobody else takes the lock then. */
    private volatile @Nullable Thread urgent;

    /** The one other waiter that is next; the rest queue at the gate. Cleared by whoever wakes it. */
    private volatile @Nullable Thread next;

    private final ReentrantLock gate = new ReentrantLock();

    abstract boolean isEventThread();

    final void lock() {
        if (!lockIfFree()) {
            waitForLock();
        }
    }

    final boolean lockIfFree() {
        return urgent == null && tryLock();
    }

    /** Releases with no fence. A thread that begins to wait in that instant may be missed, so it spins before it parks. */
    final void unlock() {
        LOCKED.setRelease(this, false);
    }

    final void wakeWaiter() {
        Thread waiter = urgent;
        if (waiter == null) {
            waiter = next;
            if (waiter == null) {
                return;
            }
            next = null;
        }
        LockSupport.unpark(waiter);
    }

    private boolean tryLock() {
        return LOCKED.compareAndSet(this, false, true);
    }

    private void waitForLock() {
        Thread thread = Thread.currentThread();
        boolean interrupted = false;
        if (isEventThread()) {
            urgent = thread;
            for (int tries = 0; locked || !tryLock(); tries++) {
                if (tries < SPINS) {
                    Thread.onSpinWait();
                } else {
                    interrupted |= park();
                }
            }
            urgent = null;
        } else {
            gate.lock();
            try {
                for (next = thread; urgent != null || !tryLock(); next = thread) {
                    for (int tries = 0; tries < BRIEF_SPINS && locked; tries++) {
                        Thread.onSpinWait();
                    }
                    if (locked || urgent != null) {
                        interrupted |= park();
                    }
                }
                next = null;
            } finally {
                gate.unlock();
            }
        }
        if (interrupted) {
            thread.interrupt();
        }
    }

    /** Waits, and returns whether the thread was interrupted. The time limit covers a wake-up that was lost all the same. */
    private boolean park() {
        LockSupport.parkNanos(this, TimeUnit.MILLISECONDS.toNanos(10));
        return Thread.interrupted();
    }
}
