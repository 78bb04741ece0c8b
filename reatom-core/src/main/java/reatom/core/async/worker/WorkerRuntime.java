package reatom.core.async.worker;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.Local;
import reatom.core.Scope;

/** Where the work and the timers of one context run. */
public final class WorkerRuntime {
    private static final Local<WorkerRuntime> KEY = new Local<>();

    private final LiveWorkers workers = new LiveWorkers();

    /** How many workers wait for a thread. */
    private final AtomicInteger queued = new AtomicInteger();

    private volatile Executor executor = SharedThreads.workers();

    /** Null for real time. */
    private volatile @Nullable BiFunction<Duration, Runnable, Disposable> timers;

    private volatile @Nullable Map<Object, String> listed;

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

    /** Lists the timers that are set from now on, for the report of a test. */
    public void listTimers() {
        listed = Collections.synchronizedMap(new LinkedHashMap<>());
    }

    /** Describes the timers that were set since {@link #listTimers}, and still wait. */
    public List<String> waitingTimers() {
        Map<Object, String> waiting = listed;
        return waiting == null ? List.of() : List.copyOf(waiting.values());
    }

    Disposable schedule(Duration delay, Runnable task) {
        Map<Object, String> waiting = listed;
        if (waiting == null) {
            return setTimer(delay, task);
        }
        Object key = new Object();
        waiting.put(key, Scope.current() + " has a timer of " + TimeUnit.MILLISECONDS.convert(delay) + " ms");
        Disposable timer = setTimer(delay, () -> {
            waiting.remove(key);
            task.run();
        });
        return () -> {
            waiting.remove(key);
            timer.dispose();
        };
    }

    private Disposable setTimer(Duration delay, Runnable task) {
        BiFunction<Duration, Runnable, Disposable> replaced = timers;
        return replaced == null ? SharedThreads.schedule(delay, task) : replaced.apply(delay, task);
    }

    /** Opens a relay for the thread-locals of this thread. The JDK's own executors carry none from task to task. */
    public Relay openRelay() {
        Executor target = executor;
        return target == SharedThreads.workers() || target.getClass().getClassLoader() == null
                ? new InheritingRelay()
                : ExecutorRelay.open(target, () -> queued.get() > 0);
    }

    /** Hands {@code task} to the executor, through {@code relay} if there is one. */
    void execute(@Nullable Relay relay, Runnable task, Consumer<Throwable> onRefusal) {
        queued.incrementAndGet();
        Runnable submit = () -> {
            try {
                execute(() -> {
                    queued.decrementAndGet();
                    task.run();
                });
            } catch (RuntimeException | Error refusal) {
                queued.decrementAndGet();
                onRefusal.accept(refusal);
            }
        };
        if (relay == null) {
            submit.run();
        } else {
            relay.run(submit);
        }
    }

    private void execute(Runnable task) {
        Executor target = executor;
        if (timers != null && target instanceof BoundedPool pool) {
            // A test moves its clock only once all work has started, so work must not queue behind a sleep.
            pool.executeAtOnce(task);
        } else {
            target.execute(task);
        }
    }
}
