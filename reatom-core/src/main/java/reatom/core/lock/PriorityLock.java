package reatom.core.lock;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The mutual exclusion beneath a {@link ContextLock}. It is not a {@code ReentrantLock} for two reasons: the event thread must go before writers that
 * never pause, and a release must work with no stack left. It knows no re-entry.
 *
 * <p>It has an owner and its waiters park on it, so thread dumps and the JVM's deadlock detection see it. It is never
 * handed to a waiter: whoever finds it free takes it, so a virtual thread with no carrier holds up nobody.
 */
abstract class PriorityLock extends AbstractOwnableSynchronizer {
    private static final long serialVersionUID = 1L;
    private static final int SPINS = 200;
    private static final int BRIEF_SPINS = 8;

    /** How long a posted update waits, which is enough for ordinary writes and too short to miss a frame. */
    private static final long BRIEF_WAIT = TimeUnit.MILLISECONDS.toNanos(2);

    static final int FREE = 0;
    private static final int TAKEN = 1;

    // Not variable handles: an obfuscator that renames a field also renames it in these calls, but not in those.
    private static final AtomicIntegerFieldUpdater<PriorityLock> LOCKED =
            AtomicIntegerFieldUpdater.newUpdater(PriorityLock.class, "locked");
    private static final AtomicReferenceFieldUpdater<PriorityLock, @Nullable LockWaiter> URGENT =
            AtomicReferenceFieldUpdater.newUpdater(PriorityLock.class, LockWaiter.class, "urgent");

    /** Released by {@link #unlock}, or with no stack left by an assignment, followed by {@link #wakeWaiter}. */
    volatile int locked;

    /** Counts the times that the lock was taken, so that the {@link Watchdog} can tell one long hold from many. */
    int holds;

    /** Whether the {@link Watchdog} looks at this lock. */
    volatile boolean watched;

    /** The event thread, while it waits or is expected back. The others leave the lock alone then. */
    private volatile @Nullable LockWaiter urgent;

    private final Queue<LockWaiter> waiters = new ConcurrentLinkedQueue<>();

    /** Whether any thread has ever waited in line. Until then a release need not look at the queue. */
    private volatile boolean contended;

    abstract boolean isEventThread();

    /** Puts this lock under the {@link Watchdog}. */
    abstract void watch();

    /** The thread that holds the lock. Exact when compared with the caller, and else a hint. */
    final @Nullable Thread holder() {
        return getExclusiveOwnerThread();
    }

    final boolean isLocked() {
        return locked == TAKEN;
    }

    final void setHolder(@Nullable Thread thread) {
        setExclusiveOwnerThread(thread);
    }

    final void lock() {
        if (urgent != null || !tryLock()) {
            if (isEventThread()) {
                waitAsEventThread(null);
            } else {
                waitInLine();
            }
        }
    }

    /** For the event thread: takes the lock if that is quick. Otherwise the next release runs {@code callBack}. */
    final boolean lockOrCallBack(Runnable callBack) {
        return (urgent == null && tryLock()) || waitAsEventThread(callBack);
    }

    /** Takes the lock if it is free and not kept for another thread. */
    final boolean tryLockInTurn() {
        LockWaiter first = urgent;
        if (first != null && first.thread != Thread.currentThread()) {
            if (!first.isLate()) {
                return false;
            }
            URGENT.compareAndSet(this, first, null);
        }
        return !isLocked() && tryLock();
    }

    final boolean tryLock() {
        if (!watched) {
            watch();
        }
        if (!LOCKED.compareAndSet(this, FREE, TAKEN)) {
            return false;
        }
        setExclusiveOwnerThread(Thread.currentThread());
        holds++;
        return true;
    }

    /** Releases with no fence. A thread that begins to wait in that instant may be missed, so it spins before it parks. */
    final void unlock() {
        LOCKED.lazySet(this, FREE);
    }

    final void wakeWaiter() {
        LockWaiter next = urgent;
        if (next != null) {
            next.wakeOrCallBack();
        } else if (contended && (next = waiters.peek()) != null) {
            next.wake();
        }
    }

    /** The threads that wait, the event thread first. */
    final List<Thread> waitingThreads() {
        return Stream.concat(Stream.ofNullable(urgent), waiters.stream())
                .filter(LockWaiter::isWaiting)
                .map(waiter -> waiter.thread)
                .toList();
    }

    private boolean waitAsEventThread(@Nullable Runnable callBack) {
        LockWaiter waiter = new LockWaiter();
        LockWaiter earlier = URGENT.getAndSet(this, waiter);
        if (earlier != null && callBack == null) {
            earlier.wakeOrCallBack();
        }
        long start = System.nanoTime();
        boolean taken = false;
        for (int tries = 0; !taken && waiter.isWaiting(); tries++) {
            if (tries < SPINS) {
                Thread.onSpinWait();
            } else if (callBack != null && System.nanoTime() - start > BRIEF_WAIT) {
                waiter.leave(callBack);
            } else {
                waiter.park(this);
                waiter.woken = false;
            }
            taken = !isLocked() && tryLock();
        }
        if (taken) {
            URGENT.compareAndSet(this, waiter, null);
        }
        waiter.restoreInterrupt();
        return taken;
    }

    private void waitInLine() {
        LockWaiter waiter = new LockWaiter();
        contended = true;
        waiters.add(waiter);
        try {
            while (!tryLockInTurn()) {
                for (int tries = 0; tries < BRIEF_SPINS && isLocked(); tries++) {
                    Thread.onSpinWait();
                }
                if (isLocked() || urgent != null) {
                    waiter.park(this);
                }
                waiter.woken = false;
            }
        } finally {
            waiters.remove(waiter);
            waiter.restoreInterrupt();
        }
    }
}
