package reatom.core.async.worker;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;

/** Blocking code on the context's executor, as a future. Cancelling it interrupts the thread. */
public final class Worker<T extends @Nullable Object> extends CompletableFuture<T> {
    private static final ThreadLocal<@Nullable Worker<?>> CURRENT = new ThreadLocal<>();

    /** What the body is blocked on. */
    volatile @Nullable CompletableFuture<?> awaited;

    private final ScopeAndCause frame;
    private final LiveWorkers workers;
    private final @Nullable WorkerGroup group;

    /** Not null exactly while the body runs, so that no interrupt hits what the thread does next. Guarded by this. */
    private @Nullable Thread thread;

    private Worker(ScopeAndCause frame, LiveWorkers workers) {
        this.frame = frame;
        this.workers = workers;
        this.group = WorkerGroup.around(frame.scope());
    }

    /** Starts {@code body} in the current scope. It begins once the caller's batch has ended. */
    public static <T extends @Nullable Object> CompletableFuture<T> start(Callable<? extends T> body) {
        WorkerRuntime runtime = WorkerRuntime.current();
        Worker<T> worker = new Worker<>(ScopeAndCause.current(), runtime.workers());
        Worker<?> starter = CURRENT.get();
        boolean hasThreadLocals = worker.group == null || (starter != null && starter.group == worker.group);
        worker.submit(
                runtime, hasThreadLocals ? null : requireNonNull(worker.group).relay(), body);
        return worker;
    }

    /** Returns whether this thread is running blocking work. */
    public static boolean isRunning() {
        return CURRENT.get() != null;
    }

    /** Blocks until {@code wakeUp} completes, as it does after {@code awaited}. A worker counts as idle meanwhile. */
    static void park(CompletableFuture<?> awaited, CompletableFuture<?> wakeUp) throws InterruptedException {
        Worker<?> worker = CURRENT.get();
        if (worker != null) {
            worker.awaited = awaited;
            try {
                WaitCycles.requireNone(worker);
            } catch (IllegalStateException cycle) {
                worker.awaited = null;
                throw cycle;
            }
            worker.workers.waiting(worker, wakeUp);
        }
        try {
            BoundedPool.beforeWait(awaited instanceof RunFuture<?> own && own.isTimer);
            wakeUp.get();
        } catch (ExecutionException error) {
            throw new IllegalStateException("A wake-up call cannot fail", error);
        } finally {
            BoundedPool.afterWait();
            if (worker != null) {
                worker.awaited = null;
                worker.workers.busy(worker);
            }
        }
    }

    boolean isAborted() {
        return frame.scope().isAborted();
    }

    String name() {
        return frame.scope().toString();
    }

    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
        boolean cancelled = super.cancel(mayInterruptIfRunning);
        synchronized (this) {
            // Work that aborts itself is in the middle of a batch, whose hooks and effects deserve no interrupt.
            if (thread != null && thread != Thread.currentThread()) {
                thread.interrupt();
            }
        }
        return cancelled;
    }

    private void submit(WorkerRuntime runtime, @Nullable Relay relay, Callable<? extends T> body) {
        workers.busy(this);
        runtime.execute(relay, () -> work(body), refusal -> {
            try {
                completeExceptionally(refusal);
            } finally {
                workers.ended(this);
            }
        });
    }

    private void work(Callable<? extends T> body) {
        CURRENT.set(this);
        try {
            complete(frame.<T>call(() -> interruptibly(body)));
        } catch (Throwable error) {
            completeExceptionally(error);
        } finally {
            CURRENT.remove();
            workers.ended(this);
        }
    }

    private T interruptibly(Callable<? extends T> body) {
        Reatom.batch(() -> {
            frame.scope().throwIfAborted();
            setThread(Thread.currentThread());
            if (group != null) {
                group.enter(this);
            }
        });
        try {
            return body.call();
        } catch (Exception error) {
            throw AsyncErrors.rethrow(error);
        } finally {
            setThread(null);
            Thread.interrupted();
            if (group != null) {
                group.leave(this);
            }
        }
    }

    private synchronized void setThread(@Nullable Thread running) {
        thread = running;
    }
}
