package reatom.core.async.worker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on a limited number of platform threads, and queues the rest in order. A plain fixed pool would starve as soon
 * as all its threads waited for queued tasks, so this one has three ways past the limit:
 *
 * <ol>
 *   <li>A task that another task has submitted has a higher limit, and goes first.
 *   <li>A task that {@linkplain #beforeWait begins to wait} starts the one that it submitted last, whatever the limit.
 *   <li>While the queue stands still, threads are added that take the newest tasks. That covers the waits that nobody
 *       announces, such as for a latch.
 * </ol>
 */
final class BoundedPool implements Executor {
    private static final int CHECK_MILLIS = 100;

    /** Threads added by one check when most are parked, perhaps for a queued task. Sleep and I/O add one. */
    private static final int STEP_WHEN_PARKED = 10;

    /** At twice the limit, sleep and I/O add a thread at only one in so many checks. */
    private static final int SLOW_CHECKS = 50;

    private static final ThreadLocal<@Nullable PoolThread> CURRENT = new ThreadLocal<>();

    private final int limit;
    private final int nestedLimit;
    private final ScheduledExecutorService timer;
    private final Executor threads;

    // All guarded by this.
    private final Set<PoolThread> slots = new HashSet<>();
    private final Deque<Runnable> queued = new ArrayDeque<>();
    private final Deque<Runnable> nested = new ArrayDeque<>();
    private boolean checking;
    private int stalledChecks;

    BoundedPool(String threadPrefix, int limit, int nestedLimit, ScheduledExecutorService timer) {
        this.limit = limit;
        this.nestedLimit = nestedLimit;
        this.timer = timer;
        AtomicInteger count = new AtomicInteger();
        threads = new ThreadPoolExecutor(
                0, Integer.MAX_VALUE, SharedThreads.IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                    Thread thread = new Thread(task, threadPrefix + count.incrementAndGet());
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** Tells the pool of this thread, if it has one, that its task is about to wait: for time only, or for other work. */
    static void beforeWait(boolean sleeping) {
        PoolThread slot = CURRENT.get();
        if (slot != null) {
            slot.sleeping = sleeping;
            if (!sleeping) {
                slot.startLastSubmitted();
            }
        }
    }

    static void afterWait() {
        PoolThread slot = CURRENT.get();
        if (slot != null) {
            slot.sleeping = false;
        }
    }

    @Override
    public synchronized void execute(Runnable task) {
        PoolThread caller = CURRENT.get();
        boolean isNested = caller != null && slots.contains(caller);
        if (slots.size() < (isNested ? nestedLimit : limit)) {
            start(task, false);
            return;
        }
        if (caller != null && isNested) {
            nested.addLast(task);
            caller.lastSubmitted = task;
        } else {
            queued.addLast(task);
        }
        if (!checking) {
            checkLater();
        }
    }

    /** Runs {@code task} outside the limits, which it does not count against. */
    void executeAtOnce(Runnable task) {
        threads.execute(task);
    }

    /** The slot is counted once its thread exists, which cannot ask for a next task before this lock is released. */
    private void start(Runnable task, boolean takesNewest) {
        PoolThread slot = new PoolThread(takesNewest);
        threads.execute(() -> slot.run(task));
        slots.add(slot);
    }

    private synchronized @Nullable Runnable next(PoolThread slot) {
        // The newest nested task first: finishing one tree of calls frees its threads, where beginning another takes
        // more.
        Runnable task = nested.pollLast();
        if (task == null && slots.size() <= limit) {
            task = queued.pollFirst();
        } else if (task == null && slot.takesNewest) {
            task = queued.pollLast();
        }
        if (task == null) {
            slots.remove(slot);
        }
        return task;
    }

    private void checkLater() {
        Runnable oldest = oldest();
        checking = oldest != null;
        if (oldest != null) {
            var unused = timer.schedule(() -> check(oldest), CHECK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private @Nullable Runnable oldest() {
        return queued.isEmpty() ? nested.peekFirst() : queued.peekFirst();
    }

    private synchronized void check(Runnable oldestBefore) {
        try {
            stalledChecks = oldestBefore.equals(oldest()) ? stalledChecks + 1 : 0;
            for (int added = stalledChecks == 0 ? 0 : step(); added > 0 && oldest() != null; added--) {
                // By turns, so that neither queue waits for the other.
                Deque<Runnable> from =
                        queued.isEmpty() || (!nested.isEmpty() && slots.size() % 2 == 0) ? nested : queued;
                start(from.getLast(), true);
                from.removeLast();
            }
        } finally {
            checkLater();
        }
    }

    private int step() {
        if (slots.stream().filter(PoolThread::isParked).count() * 2 > slots.size()) {
            return STEP_WHEN_PARKED;
        }
        return slots.size() < 2 * limit || stalledChecks % SLOW_CHECKS == 0 ? 1 : 0;
    }

    /** One busy thread, which runs tasks until it finds none that it may take. */
    private final class PoolThread {
        final boolean takesNewest;

        /** What the running task has queued last. Only its own thread uses it. */
        @Nullable
        Runnable lastSubmitted;

        volatile boolean sleeping;
        private volatile @Nullable Thread thread;

        PoolThread(boolean takesNewest) {
            this.takesNewest = takesNewest;
        }

        void run(Runnable first) {
            Thread current = Thread.currentThread();
            thread = current;
            CURRENT.set(this);
            for (Runnable task = first; task != null; task = next(this)) {
                try {
                    task.run();
                } catch (Throwable error) {
                    current.getUncaughtExceptionHandler().uncaughtException(current, error);
                }
                lastSubmitted = null;
                Thread.interrupted();
            }
            CURRENT.remove();
        }

        void startLastSubmitted() {
            Runnable task = lastSubmitted;
            lastSubmitted = null;
            if (task != null) {
                synchronized (BoundedPool.this) {
                    if (nested.removeLastOccurrence(task)) {
                        start(task, false);
                    }
                }
            }
        }

        boolean isParked() {
            Thread running = thread;
            return running != null
                    && !sleeping
                    && switch (running.getState()) {
                        case WAITING, BLOCKED -> true;
                        case TIMED_WAITING -> LockSupport.getBlocker(running) != null;
                        default -> false;
                    };
        }
    }
}
