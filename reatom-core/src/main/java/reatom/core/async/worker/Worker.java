package reatom.core.async.worker;

import static java.util.Objects.requireNonNull;

import java.nio.channels.ClosedByInterruptException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;
import reatom.core.check.Place;

/**
 * Runs blocking code on the context's executor, and is the future of its result. Cancelling the future interrupts the
 * thread.
 */
public final class Worker<T extends @Nullable Object> extends CompletableFuture<T> {
    private static final ThreadLocal<@Nullable Worker<?>> CURRENT = new ThreadLocal<>();

    /** What the body is blocked on. */
    volatile @Nullable CompletableFuture<?> awaited;

    final Interrupts interrupts = new Interrupts();

    private final ScopeAndCause frame;
    private final LiveWorkers workers;
    private final @Nullable WorkerGroup group;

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

    static @Nullable Worker<?> current() {
        return CURRENT.get();
    }

    /**
     * Blocks until {@code wakeUp} completes. The caller has arranged for that to follow the end of {@code awaited},
     * which is given so that a cycle of waits can be found. A test that settles counts the worker as idle meanwhile.
     */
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

    String position() {
        StackTraceElement[] stack = interrupts.stack();
        return stack.length == 0 ? name() + " has no thread yet" : name() + " is at " + Place.firstIn(stack);
    }

    /**
     * If the body is blocked in {@code Future.get} or {@code join}, returns a message that says why a test cannot
     * settle.
     */
    Optional<String> blockedOnAFuture() {
        StackTraceElement[] stack = interrupts.stack();
        return Arrays.stream(stack)
                .filter(call -> call.getClassName().matches("java\\.util\\.concurrent\\.\\w*(Future|Task)")
                        && call.getMethodName().matches("get|join"))
                .findFirst()
                .map(call -> name() + " is blocked in Future." + call.getMethodName() + " at " + Place.firstIn(stack)
                        + ". Settling cannot tell that from work, so it waits. Write await(future) in its place, which"
                        + " also ends on an abort.");
    }

    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
        boolean cancelled = super.cancel(mayInterruptIfRunning);
        interrupts.abort();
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
        // Work that was replaced before it began need not queue for the context.
        frame.scope().throwIfAborted();
        Reatom.batch(() -> {
            frame.scope().throwIfAborted();
            interrupts.ofThisThread();
            if (group != null) {
                group.enter(this);
            }
        });
        try {
            return body.call();
        } catch (Exception error) {
            if (isCancelled()) {
                warnOfClosedChannel(error);
            }
            throw AsyncErrors.rethrow(error);
        } finally {
            interrupts.bodyEnded();
            if (group != null) {
                group.leave(this);
            }
        }
    }

    /**
     * Logs that the interrupt has closed a channel. The run has already ended with its abort, so nobody else would see
     * this error.
     */
    private void warnOfClosedChannel(Exception error) {
        if (AsyncErrors.chainOf(error).stream().anyMatch(ClosedByInterruptException.class::isInstance)) {
            System.getLogger("reatom")
                    .log(
                            System.Logger.Level.WARNING,
                            "The abort of " + name() + " interrupted its thread at "
                                    + Place.firstIn(error.getStackTrace())
                                    + ", and that closed a file or a channel for good (ClosedByInterruptException)."
                                    + " If it belongs to an embedded database such as H2, every later query will fail.\n"
                                    + "Take connections from Jdbc.abortable(dataSource), and put other work that must not be"
                                    + " interrupted inside Async.uninterruptibly(...). See docs/async.md#databases-and-files");
        }
    }
}
