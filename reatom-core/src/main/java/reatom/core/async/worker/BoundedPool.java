package reatom.core.async.worker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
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

    private static final ThreadLocal<@Nullable Task> CURRENT = new ThreadLocal<>();

    private final int limit;
    private final int nestedLimit;
    private final ScheduledExecutorService timer;
    private final UnaryOperator<Runnable> prepare;

    // All guarded by this.
    private final Set<Task> slots = new HashSet<>();
    private final Deque<Task> queued = new ArrayDeque<>();
    private final Deque<Task> nested = new ArrayDeque<>();
    private boolean checking;
    private int stalledChecks;

    /** {@code prepare} is called by the thread that submits a task, and returns what starts that on another thread. */
    BoundedPool(UnaryOperator<Runnable> prepare, int limit, int nestedLimit, ScheduledExecutorService timer) {
        this.prepare = prepare;
        this.limit = limit;
        this.nestedLimit = nestedLimit;
        this.timer = timer;
    }

    /** Tells the pool of this thread, if it has one, that its task is about to wait: for time only, or for other work. */
    static void beforeWait(boolean sleeping) {
        Task task = CURRENT.get();
        if (task != null) {
            task.sleeping = sleeping;
            if (!sleeping) {
                task.startLastSubmitted();
            }
        }
    }

    static void afterWait() {
        Task task = CURRENT.get();
        if (task != null) {
            task.sleeping = false;
        }
    }

    @Override
    public synchronized void execute(Runnable body) {
        Task task = new Task(body);
        Task caller = CURRENT.get();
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
        prepare.apply(task).run();
    }

    /** The task cannot give its slot back before this lock is released. */
    private void start(Task task, boolean takesNewest) {
        task.takesNewest = takesNewest;
        task.starter.run();
        slots.add(task);
    }

    /** Gives the slot of a task that has ended to one that waits. */
    private synchronized void passOn(Task ended) {
        slots.remove(ended);
        // The newest nested task first: finishing one tree of calls frees its threads, where beginning another takes
        // more.
        Task task = nested.pollLast();
        if (task == null && slots.size() < limit) {
            task = queued.pollFirst();
        } else if (task == null && ended.takesNewest) {
            task = queued.pollLast();
        }
        if (task != null) {
            start(task, ended.takesNewest);
        }
    }

    private void checkLater() {
        Task oldest = oldest();
        checking = oldest != null;
        if (oldest != null) {
            var unused = timer.schedule(() -> check(oldest), CHECK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private @Nullable Task oldest() {
        return queued.isEmpty() ? nested.peekFirst() : queued.peekFirst();
    }

    private synchronized void check(Task oldestBefore) {
        try {
            stalledChecks = oldestBefore.equals(oldest()) ? stalledChecks + 1 : 0;
            for (int added = stalledChecks == 0 ? 0 : step(); added > 0 && oldest() != null; added--) {
                // By turns, so that neither queue waits for the other.
                Deque<Task> from = queued.isEmpty() || (!nested.isEmpty() && slots.size() % 2 == 0) ? nested : queued;
                start(from.getLast(), true);
                from.removeLast();
            }
        } finally {
            checkLater();
        }
    }

    private int step() {
        if (slots.stream().filter(Task::isParked).count() * 2 > slots.size()) {
            return STEP_WHEN_PARKED;
        }
        return slots.size() < 2 * limit || stalledChecks % SLOW_CHECKS == 0 ? 1 : 0;
    }

    /** One task, which holds a slot from its start to its end. */
    private final class Task {
        final Runnable starter;

        /** Whether its slot was added while the queue stood still. Guarded by the pool. */
        boolean takesNewest;

        /** What this task has queued last. Only its own thread uses it. */
        @Nullable
        Task lastSubmitted;

        volatile boolean sleeping;
        private volatile @Nullable Thread thread;

        Task(Runnable body) {
            starter = prepare.apply(() -> run(body));
        }

        private void run(Runnable body) {
            thread = Thread.currentThread();
            CURRENT.set(this);
            try {
                body.run();
            } finally {
                CURRENT.remove();
                passOn(this);
            }
        }

        void startLastSubmitted() {
            Task task = lastSubmitted;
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
