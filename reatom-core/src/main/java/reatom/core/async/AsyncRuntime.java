package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Wiring;
import reatom.core.async.worker.BlockingWaits;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.WorkerRuntime;

/** The executor and the clock of one context. */
public final class AsyncRuntime {
    private static final Local<AsyncRuntime> KEY = new Local<>();

    /** An event loop cannot be asked whether it is empty. Each turn runs the tasks that the one before has queued. */
    private static final int TURNS = 5;

    private final WorkerRuntime threads = WorkerRuntime.current();
    private final Context context = Context.current();

    private volatile AsyncClock clock = AsyncClock.system();

    private AsyncRuntime() {}

    /** Returns the runtime of the current context. */
    public static AsyncRuntime current() {
        return KEY.ofContextUnlocked(AsyncRuntime::new);
    }

    /** Returns where blocking work runs: by default on virtual threads where the JDK has them, else on a bounded pool. */
    public Executor executor() {
        return threads.executor();
    }

    /** Sets where later work runs. It must use other threads than the caller's, and is never shut down by the context. */
    public void setExecutor(Executor executor) {
        threads.setExecutor(requireNonNull(executor, "executor"));
    }

    /** Returns the clock behind every sleep, timeout, retry and lifetime. */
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
     * the dispatcher has run the effects.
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
