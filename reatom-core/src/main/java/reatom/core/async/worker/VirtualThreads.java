package reatom.core.async.worker;

import java.lang.reflect.Method;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs each task on a virtual thread, and keeps those from starving each other.
 *
 * <p>The JDK never preempts a virtual thread. With CPU-bound work on every carrier, a worker that wakes up cannot run, even
 * if it holds the context. So while there are workers, an empty virtual thread is started now and then. If it does not get
 * to run, the JDK's scheduler is given more carriers, until it has been calm for a while.
 *
 * <p>The scheduler belongs to the whole JVM, so a size that the application has chosen stands. If it was chosen on the
 * command line, workers are platform threads. If it is changed while the program runs, no carriers are added.
 *
 * <p>The scheduler is found through its threads, which needs no module but {@code java.base}. On a JDK where that fails,
 * work just runs without this help.
 */
final class VirtualThreads implements Executor {
    private static final int CHECK_MILLIS = 40;
    private static final int CALM_CHECKS = 25;

    /** The scheduler's default limit. */
    private static final int MOST_CARRIERS = 256;

    private final Executor threads;
    private final Method setParallelism;
    private final ScheduledExecutorService timer;
    private final AtomicInteger live = new AtomicInteger();
    private final AtomicBoolean checking = new AtomicBoolean();
    private volatile boolean probeWaits;

    // Used on the timer's thread only.
    private @Nullable ForkJoinPool scheduler;
    private int calmChecks;

    /** The parallelism that the JDK gives the scheduler. */
    private final int usual = Runtime.getRuntime().availableProcessors();

    /** The parallelism that the scheduler has, unless the application has changed it. */
    private int expected = usual;

    VirtualThreads(ScheduledExecutorService timer) {
        this.timer = timer;
        try {
            threads = (Executor)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
            setParallelism = ForkJoinPool.class.getMethod("setParallelism", int.class);
        } catch (ReflectiveOperationException error) {
            throw new LinkageError("This JDK should have virtual threads", error);
        }
    }

    /** Whether the application has limited the scheduler, so that workers on it could starve each other. */
    static boolean areLimited() {
        return System.getProperty("jdk.virtualThreadScheduler.parallelism") != null
                || System.getProperty("jdk.virtualThreadScheduler.maxPoolSize") != null;
    }

    @Override
    public void execute(Runnable task) {
        live.incrementAndGet();
        threads.execute(() -> {
            try {
                task.run();
            } finally {
                live.decrementAndGet();
            }
        });
        keepChecking();
    }

    private void keepChecking() {
        if (checking.compareAndSet(false, true)) {
            var unused = timer.schedule(this::check, CHECK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void check() {
        boolean idle = live.get() == 0;
        if (probeWaits && !idle) {
            calmChecks = 0;
            addCarriers();
        } else if (expected != usual && (idle || ++calmChecks >= CALM_CHECKS)) {
            resize(usual);
        }
        checking.set(false);
        probeWaits = false;
        if (live.get() > 0) {
            // Starting it is also what makes the scheduler use the carriers that it was given.
            probeWaits = true;
            threads.execute(() -> probeWaits = false);
            keepChecking();
        }
    }

    private void addCarriers() {
        if (scheduler == null) {
            scheduler = findScheduler();
        }
        if (scheduler != null) {
            int wanted = Math.min(MOST_CARRIERS, 2 * Math.max(expected, scheduler.getActiveThreadCount()));
            if (wanted > expected) {
                resize(wanted);
            }
        }
    }

    private void resize(int parallelism) {
        if (scheduler == null || scheduler.getParallelism() != expected) {
            expected = usual;
            return;
        }
        try {
            setParallelism.invoke(scheduler, parallelism);
            expected = parallelism;
        } catch (ReflectiveOperationException refused) {
            // Work runs without this help.
        }
    }

    private static @Nullable ForkJoinPool findScheduler() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] all = new Thread[root.activeCount() + 16];
        root.enumerate(all);
        for (Thread thread : all) {
            if (thread instanceof ForkJoinWorkerThread worker
                    && worker.getClass().getName().equals("jdk.internal.misc.CarrierThread")) {
                return worker.getPool();
            }
        }
        return null;
    }
}
