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

    /** The scheduler's own parallelism, or 0 while it has that. */
    private int usual;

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
        } else if (usual != 0 && (idle || ++calmChecks >= CALM_CHECKS)) {
            resize(usual);
            usual = 0;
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
            int now = scheduler.getParallelism();
            int wanted = Math.min(MOST_CARRIERS, 2 * Math.max(now, scheduler.getActiveThreadCount()));
            if (wanted > now && resize(wanted) && usual == 0) {
                usual = now;
            }
        }
    }

    private boolean resize(int parallelism) {
        try {
            setParallelism.invoke(scheduler, parallelism);
            return true;
        } catch (ReflectiveOperationException refused) {
            return false;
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
