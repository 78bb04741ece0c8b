package reatom.core.async.worker;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/**
 * A future that async work hands out. Waiting for it refuses to deadlock and ends with the waiter's scope, and an
 * aborted waiter does not cancel it: it has a scope of its own, and may have other waiters.
 */
public final class RunFuture<T extends @Nullable Object> extends CompletableFuture<T> {
    /** Whether only the passing of time ends this future, so that its waiter depends on no other work. */
    volatile boolean isTimer;

    private final Context context;
    private final String name;
    private volatile @Nullable Runnable stop;

    public RunFuture(Context context, String name) {
        this.context = context;
        this.name = name;
    }

    /** Sets how {@link #cancel} stops the work. */
    public void onCancel(Runnable stopWork) {
        stop = stopWork;
    }

    public void settle(T value, @Nullable Throwable error) {
        stop = null;
        if (error == null) {
            complete(value);
        } else {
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
        BlockingWaits.untilDone(this, context, name);
        throwIfAborted();
        return super.get();
    }

    @Override
    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!isDone()) {
            BlockingWaits.requireFree(context, name);
        }
        return super.get(timeout, unit);
    }

    @Override
    public T join() {
        BlockingWaits.untilDoneUninterruptibly(this, context, name);
        throwIfAborted();
        return super.join();
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        RunFuture<U> dependant = new RunFuture<>(context, name);
        dependant.stop = stop;
        return dependant;
    }

    /** Makes every JDK throw the abort itself. */
    private void throwIfAborted() {
        if (isCancelled()) {
            BlockingWaits.<T>resultOf(this);
        }
    }
}
