package reatom.core.async.worker;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.Local;

/** Where the work and the timers of one context run. */
public final class WorkerRuntime {
    private static final Local<WorkerRuntime> KEY = new Local<>();

    private final LiveWorkers workers = new LiveWorkers();
    private volatile Executor executor = SharedThreads.workers();

    /** Null for real time. */
    private volatile @Nullable BiFunction<Duration, Runnable, Disposable> timers;

    private WorkerRuntime() {}

    public static WorkerRuntime current() {
        return KEY.ofContextUnlocked(WorkerRuntime::new);
    }

    public LiveWorkers workers() {
        return workers;
    }

    public Executor executor() {
        return executor;
    }

    public void setExecutor(Executor executor) {
        this.executor = executor;
    }

    /** Sets what schedules tasks in place of the real timer; null goes back to that. */
    public void setTimers(@Nullable BiFunction<Duration, Runnable, Disposable> timers) {
        this.timers = timers;
    }

    Disposable schedule(Duration delay, Runnable task) {
        BiFunction<Duration, Runnable, Disposable> replaced = timers;
        return replaced == null ? SharedThreads.schedule(delay, task) : replaced.apply(delay, task);
    }

    void execute(Runnable task) {
        Executor target = executor;
        if (timers != null && target instanceof BoundedPool pool) {
            // A test moves its clock only once all work has started, so work must not queue behind a sleep.
            pool.executeAtOnce(task);
        } else {
            target.execute(task);
        }
    }
}
