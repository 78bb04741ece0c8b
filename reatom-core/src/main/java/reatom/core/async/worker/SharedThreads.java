package reatom.core.async.worker;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import reatom.core.Disposable;

/** The threads that all contexts share by default. None keeps the JVM alive, and idle ones end. */
public final class SharedThreads {
    static final int IDLE_SECONDS = 10;

    private static final int FIRST_JDK_WITH_VIRTUAL_THREADS = 21;

    private static final ScheduledThreadPoolExecutor TIMER = newTimer();

    /** The timer's own thread only hands tasks on, since they may wait for a busy context. */
    private static final Executor TIMER_TASKS = new BoundedPool("reatom-timer-task-", 16, 16, TIMER);

    private static final Executor WORKERS = Runtime.version().feature() < FIRST_JDK_WITH_VIRTUAL_THREADS
            ? new BoundedPool("reatom-worker-", 450, 700, TIMER)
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

    private static ScheduledThreadPoolExecutor newTimer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "reatom-timer");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
