package reatom.core.async;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;

/** What extensions have set on one unit. It is part of the definition, and the same in every context. */
final class AsyncUnitSettings<A extends @Nullable Object, R extends @Nullable Object> {
    final List<BiConsumer<? super R, ? super A>> fulfillHooks = new CopyOnWriteArrayList<>();
    final List<BiConsumer<? super Throwable, ? super A>> rejectHooks = new CopyOnWriteArrayList<>();
    final List<Consumer<? super A>> settleHooks = new CopyOnWriteArrayList<>();

    /** Run when a run has ended and its workers have stopped. */
    final List<Runnable> finallyHooks = new CopyOnWriteArrayList<>();

    /** Run before the other hooks, and for a failure in the very batch that records it, with the error or the abort, if any. */
    final List<Consumer<@Nullable Throwable>> endHooks = new CopyOnWriteArrayList<>();

    /** Run in the batch that records an abort, maybe inside a computed. They only take note, for the end hooks. */
    final List<Consumer<Throwable>> abortHooks = new CopyOnWriteArrayList<>();

    /** Run when an attempt has ended and the run begins to wait for the next. */
    final List<Runnable> retryWaitHooks = new CopyOnWriteArrayList<>();

    /** Run before each attempt of a run but the first. */
    final List<Runnable> repeatHooks = new CopyOnWriteArrayList<>();

    volatile AbortStrategy strategy = AbortStrategy.MANUAL;
    volatile ErrorReset errorReset = ErrorReset.ON_CALL;
    volatile @Nullable R initialData;
    volatile @Nullable Merge<A, R> merge;
    volatile @Nullable RetryPolicy retry;
    volatile @Nullable Duration debounce;
    volatile @Nullable Duration throttle;
    volatile @Nullable Duration timeout;
    volatile @Nullable CacheStore<A, R> cache;
    volatile @Nullable Atom<?> sessionUser;
    volatile boolean suspenseRetry;

    /** Whether a call aborts the runs that wait for a retry. */
    volatile boolean retriesGiveWay = true;

    /** Whether a run waits for its turn, and is replaced by a call that comes meanwhile. */
    boolean isPaced() {
        return debounce != null || throttle != null;
    }
}
