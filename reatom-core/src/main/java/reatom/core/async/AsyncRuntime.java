package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.async.worker.AsyncFailures;
import reatom.core.async.worker.BlockingWaits;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.OpenWork;
import reatom.core.async.worker.WorkerRuntime;

/**
 * The async work of one context as a whole: whether any is under way, what fails, and its executor and clock.
 *
 * <!-- given: Label statusBar; -->
 * <pre>{@code
 * AsyncRuntime runtime = AsyncRuntime.current();
 * bind(spinner, Node::visibleProperty, runtime.busy());
 * runtime.onFailure((error, name) -> statusBar.setText(error.getMessage()));
 * }</pre>
 */
public final class AsyncRuntime {
    private static final Local<AsyncRuntime> KEY = new Local<>();

    /** An event loop cannot be asked whether it is empty. Each turn runs the tasks that the one before has queued. */
    private static final int TURNS = 5;

    private final WorkerRuntime threads = WorkerRuntime.current();
    private final AsyncFailures failures = AsyncFailures.current();
    private final Context context = Context.current();

    private volatile AsyncClock clock = AsyncClock.system();

    private AsyncRuntime() {}

    /** Returns the runtime of the current context. */
    public static AsyncRuntime current() {
        return KEY.ofContextUnlocked(AsyncRuntime::new);
    }

    /**
     * Returns whether any work is under way, for a status bar. The run of a resource or an action counts from its start until
     * it has {@linkplain AsyncUnit#running really stopped}, and spawned work counts too. A fork does not count by itself,
     * because it may be a loop that never ends.
     */
    public ReadOnlyAtom<Boolean> busy() {
        return OpenWork.busy();
    }

    /**
     * Tells {@code listener} of each later failure of a resource, an async action, a submit or spawned work, with the name of
     * what failed. Like an effect, the listener runs on the context's dispatcher, which is the FX thread in JavaFX, and ends
     * with its scope. While there is a listener, no failure is logged.
     *
     * <p>An abort and an invalid form are no failures. An exception that passes from one run to the run that waits for it is
     * heard once. The failure of a fork is heard only if its caller drops it. The error may quote a secret.
     */
    public Disposable onFailure(BiConsumer<? super Throwable, ? super String> listener) {
        requireNonNull(listener, "listener");
        return Context.current() == context
                ? failures.listeners.add(listener)
                : context.detached(() -> failures.listeners.add(listener));
    }

    /**
     * Returns the executor that blocking work runs on. The threads of the default executor do not keep the JVM alive,
     * so wait for a save that must finish before the application exits.
     *
     * <ul>
     *   <li>From JDK 21, each worker is a virtual thread. While CPU-bound code occupies all their carrier threads, more
     *       carriers are added, up to 256.
     *   <li>On JDK 17, and if you set {@code jdk.virtualThreadScheduler.parallelism}, workers are platform threads. 450
     *       run at once, and the rest wait in a queue. The pool grows when workers wait for work that is in the queue.
     * </ul>
     *
     * <p>Blocking work has the {@link InheritableThreadLocal} values of its caller, also after a debounce or a retry.
     */
    public Executor executor() {
        return threads.executor();
    }

    /**
     * Sets the executor for work that starts from now on. It must not run a task on the thread that submits it. The
     * context never shuts it down.
     *
     * <p>If your executor passes thread-locals from the submitting thread to the task, the work gets those of its
     * caller, also after a debounce or a retry. For that, a run that waits keeps one idle task in your executor. That
     * task makes way for other tasks.
     */
    public void setExecutor(Executor executor) {
        threads.setExecutor(requireNonNull(executor, "executor"));
    }

    /**
     * Returns the clock that every sleep, timeout, retry and cache follows. Read the time from it in your own code too,
     * so that a test can control the time.
     */
    public AsyncClock clock() {
        return clock;
    }

    /** Sets the clock. Timers that are already running stay on the old one. */
    public void setClock(AsyncClock clock) {
        this.clock = requireNonNull(clock, "clock");
        threads.setTimers(clock == SystemClock.INSTANCE ? null : clock::schedule);
    }

    /**
     * Blocks until every worker has ended or waits in {@link Async#sleep}, in {@link Async#await} or for another run, and
     * the dispatcher has run the effects. A failure that nothing has looked at by then is logged.
     *
     * @param timeout the limit, in real time
     * @throws TimeoutException naming what is still busy
     * @throws IllegalStateException if this thread holds the context
     */
    public void awaitIdle(Duration timeout) throws InterruptedException, TimeoutException {
        BlockingWaits.requireFree(context, "the context to be idle");
        long deadline = System.nanoTime() + TimeUnit.NANOSECONDS.convert(timeout);
        long seen;
        do {
            seen = threads.workers().awaitIdle(deadline);
            for (int turn = 0; turn < TURNS; turn++) {
                awaitEffects(deadline);
            }
        } while (!threads.workers().isIdleSince(seen));
        failures.judgeNow();
    }

    private void awaitEffects(long deadline) throws InterruptedException, TimeoutException {
        CountDownLatch reached = new CountDownLatch(1);
        DetachedBatch.run(context, () -> Wiring.dispatch(reached::countDown));
        if (!context.isClosed() && !reached.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            throw new TimeoutException("The context's dispatcher has not run its effects");
        }
        // The dispatcher keeps the context until the effects that these have caused are done too.
        DetachedBatch.run(context, () -> {});
    }
}
