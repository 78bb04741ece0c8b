package reatom.core.async.worker;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/**
 * A future that async work hands out. Waiting for it refuses to deadlock and ends with the waiter's scope, and an
 * aborted waiter does not cancel it: it has a scope of its own, and may have other waiters.
 *
 * <p>It also knows whether anybody has looked at its outcome, so that {@link AsyncFailures} can log a failure that is lost.
 */
public final class RunFuture<T extends @Nullable Object> extends CompletableFuture<T> {
    /** Whether only the passing of time ends this future, so that its waiter depends on no other work. */
    volatile boolean isTimer;

    /** The future that must end before this one can, if that is known. */
    volatile @Nullable CompletableFuture<?> dependency;

    /** Whether it was made by chaining on another. */
    private volatile boolean isChained;

    private volatile boolean observed;

    /** Whether the outcome is secret, so that an error which may quote it is not printed. */
    private volatile boolean isSecret;

    /** What the user has chained to make this future, until this has ended. */
    volatile @Nullable ChainedCallback callback;

    /** The future whose outcome this one passes on, so that a look at this is a look at that. */
    private volatile @Nullable RunFuture<?> original;

    /** What was chained on this, and how many of those are the library's own listeners. */
    private final AtomicInteger chains = new AtomicInteger();

    private final AtomicInteger ownListeners = new AtomicInteger();

    private final Context context;
    private final String name;
    private volatile @Nullable Runnable stop;
    private volatile @Nullable Supplier<RunFuture<T>> waiters;

    public RunFuture(Context context, String name) {
        this.context = context;
        this.name = name;
    }

    /** Sets how {@link #cancel} stops the work. */
    public void onCancel(Runnable stopWork) {
        stop = stopWork;
    }

    /** Notes that this cannot end before {@code other} does, so that a cycle of waits is found. */
    public void dependOn(CompletableFuture<?> other) {
        dependency = other;
    }

    /** Notes that this passes the outcome of {@code other} on. */
    public void standFor(CompletableFuture<?> other) {
        original = other instanceof RunFuture<?> own ? own : null;
        if (observed && other instanceof RunFuture<?> own) {
            own.observe();
        }
    }

    /** Notes that the outcome is secret. */
    public void markSecret() {
        isSecret = true;
    }

    /** Whether the outcome is secret, or comes from one that is. */
    boolean hasSecret() {
        for (RunFuture<?> future = this; future != null; future = future.upstream()) {
            if (future.isSecret) {
                return true;
            }
        }
        return false;
    }

    private @Nullable RunFuture<?> upstream() {
        ChainedCallback chained = callback;
        return chained == null ? null : chained.source;
    }

    /** Notes that somebody has the outcome, or will get it. */
    public void observe() {
        for (RunFuture<?> future = this; future != null && !future.observed; future = future.original) {
            future.observed = true;
        }
    }

    boolean isObserved() {
        return observed;
    }

    /** Announces a chain that is the library's own. */
    void expectOwnListener() {
        ownListeners.incrementAndGet();
    }

    /** Makes each waiter wait for a future from {@code following} instead, which may outlast an abort of this one. */
    public void onWait(Supplier<RunFuture<T>> following) {
        waiters = following;
    }

    /** Whether this was chained on another future, and so far ends with that for its waiters too. */
    public boolean isPlainChain() {
        return isChained && waiters == null;
    }

    /** Returns the future that the running code should wait for in place of this one. */
    public RunFuture<T> forWaiter() {
        Supplier<RunFuture<T>> following = waiters;
        return following == null || (isDone() && !isCancelled()) ? this : following.get();
    }

    public void settle(T value, @Nullable Throwable error) {
        stop = null;
        if (dependency instanceof RunFuture<?> own && own.isDone() && own.hasSecret()) {
            markSecret();
        }
        dependency = null;
        if (!AsyncErrors.isAbort(error)) {
            waiters = null;
        }
        if (error == null) {
            original = null;
            complete(value);
        } else {
            // allOf and anyOf call no method of ours, and show only here.
            if (!AsyncErrors.isAbort(error) && getNumberOfDependents() > ownListeners.get()) {
                observe();
            }
            completeExceptionally(error);
        }
    }

    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
        Runnable stopWork = stop;
        if (stopWork != null && !isDone()) {
            stopWork.run();
        }
        return super.cancel(mayInterruptIfRunning);
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        RunFuture<T> awaited = forBlockingWaiter();
        BlockingWaits.untilDone(awaited, context, name);
        awaited.throwIfAborted();
        return awaited.plainGet();
    }

    @Override
    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        RunFuture<T> awaited = forBlockingWaiter();
        if (!awaited.isDone()) {
            BlockingWaits.requireFree(context, name);
        }
        return awaited.plainGet(timeout, unit);
    }

    @Override
    public T join() {
        RunFuture<T> awaited = forBlockingWaiter();
        BlockingWaits.untilDoneUninterruptibly(awaited, context, name);
        awaited.throwIfAborted();
        return awaited.plainJoin();
    }

    @Override
    public T getNow(T valueIfAbsent) {
        if (isDone()) {
            observe();
        }
        return super.getNow(valueIfAbsent);
    }

    @Override
    public boolean isCompletedExceptionally() {
        if (isDone()) {
            observe();
        }
        return super.isCompletedExceptionally();
    }

    /** The JDK calls this on a stage that is composed or combined with another. */
    @Override
    public CompletableFuture<T> toCompletableFuture() {
        observe();
        return this;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        RunFuture<U> dependant = new RunFuture<>(context, name);
        dependant.stop = stop;
        dependant.isChained = true;
        if (chains.incrementAndGet() > ownListeners.get()) {
            observe();
            ChainedCallback chained = new ChainedCallback(this, dependant, context, name);
            dependant.callback = chained;
            chained.watch();
        }
        return dependant;
    }

    @Override
    public boolean completeExceptionally(Throwable error) {
        ChainedCallback.passOver(error);
        return super.completeExceptionally(error);
    }

    // On a future that has ended, these run the callback at once, and the JDK tells no listener of the new future.

    @Override
    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> step) {
        return watched(super.<U>thenApply(step));
    }

    @Override
    public CompletableFuture<Void> thenAccept(Consumer<? super T> step) {
        return watched(super.thenAccept(step));
    }

    @Override
    public CompletableFuture<Void> thenRun(Runnable step) {
        return watched(super.thenRun(step));
    }

    @Override
    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> step) {
        return watched(super.<U>thenCompose(step));
    }

    @Override
    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> step) {
        return watched(super.<U>handle(step));
    }

    @Override
    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> step) {
        return RunFuture.<T>watched(super.whenComplete(step));
    }

    @Override
    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> step) {
        return RunFuture.<T>watched(super.exceptionally(step));
    }

    private static <U extends @Nullable Object> CompletableFuture<U> watched(CompletableFuture<U> dependant) {
        if (dependant instanceof RunFuture<U> own && own.isDone()) {
            ChainedCallback callback = own.callback;
            if (callback != null) {
                callback.watch();
            }
        }
        return dependant;
    }

    /** Returns the unwrapped error if this has failed. That is no look at it. */
    @Nullable
    Throwable failure() {
        try {
            var unused = super.isCompletedExceptionally() ? plainJoin() : null;
            return null;
        } catch (CompletionException | CancellationException error) {
            return AsyncErrors.unwrap(error);
        }
    }

    /** Outside async work, asking a future that has ended is no waiting, and tells how it ended. */
    private RunFuture<T> forBlockingWaiter() {
        RunFuture<T> awaited = isDone() && !Worker.isRunning() ? this : forWaiter();
        awaited.observe();
        return awaited;
    }

    private T plainJoin() {
        return super.join();
    }

    private T plainGet() throws InterruptedException, ExecutionException {
        return super.get();
    }

    private T plainGet(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        return super.get(timeout, unit);
    }

    /** Makes every JDK throw the abort itself. */
    private void throwIfAborted() {
        if (isCancelled()) {
            BlockingWaits.<T>resultOf(this);
        }
    }
}
