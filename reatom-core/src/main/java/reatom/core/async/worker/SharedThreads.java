package reatom.core.async.worker;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import reatom.core.Disposable;

/** The threads that all contexts share by default. None keeps the JVM alive, and idle ones end. */
public final class SharedThreads {
    private static final int IDLE_SECONDS = 10;

    private static final int FIRST_JDK_WITH_VIRTUAL_THREADS = 21;

    private static final ScheduledThreadPoolExecutor TIMER = newTimer();

    /** The timer's own thread only hands tasks on, since they may wait for a busy context. */
    private static final Executor TIMER_TASKS = newTimerTaskPool();

    private static final Executor WORKERS =
            Runtime.version().feature() < FIRST_JDK_WITH_VIRTUAL_THREADS || VirtualThreads.areLimited()
                    ? newWorkerPool()
                    : new VirtualThreads(TIMER);

    private SharedThreads() {}

    static Executor workers() {
        return WORKERS;
    }

    /** Runs {@code task} after {@code delay} on a platform thread, however busy the workers are. */
    public static Disposable schedule(Duration delay, Runnable task) {
        ScheduledFuture<?> timer = TIMER.schedule(
                () -> TIMER_TASKS.execute(task), TimeUnit.NANOSECONDS.convert(delay), TimeUnit.NANOSECONDS);
        return () -> timer.cancel(false);
    }

    /** Returns a new daemon thread that has the inheritable thread-locals of this one. */
    static Thread inheriting(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Returns a new daemon thread that serves many callers, and so takes no thread-locals from the first. */
    public static Thread impersonal(String name, Runnable task) {
        Thread thread = new Thread(null, task, name, 0, false);
        thread.setContextClassLoader(SharedThreads.class.getClassLoader());
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Like a virtual thread, each worker's thread is new and is made by its caller, so it has that caller's thread-locals.
     * Starting it takes far longer than making it, and the caller holds the context, so another thread does that.
     */
    private static Executor newWorkerPool() {
        AtomicLong count = new AtomicLong();
        Executor starter = new ThreadPoolExecutor(
                0,
                1,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> impersonal("reatom-starter", task));
        UnaryOperator<Runnable> prepare = task -> {
            Thread thread = inheriting("reatom-worker-" + count.incrementAndGet(), task);
            return () -> starter.execute(() -> startOrRun(thread, task));
        };
        return new BoundedPool(prepare, 450, 700, TIMER);
    }

    /** Work that gets no thread must still end, or its run would be pending for ever. */
    private static void startOrRun(Thread thread, Runnable task) {
        try {
            thread.start();
        } catch (OutOfMemoryError noThreadLeft) {
            task.run();
        }
    }

    private static Executor newTimerTaskPool() {
        AtomicLong count = new AtomicLong();
        Executor threads = new ThreadPoolExecutor(
                0,
                Integer.MAX_VALUE,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                task -> impersonal("reatom-timer-task-" + count.incrementAndGet(), task));
        return new BoundedPool(task -> () -> threads.execute(task), 16, 16, TIMER);
    }

    private static ScheduledThreadPoolExecutor newTimer() {
        ScheduledThreadPoolExecutor timer =
                new ScheduledThreadPoolExecutor(1, task -> impersonal("reatom-timer", task));
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
