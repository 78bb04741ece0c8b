package reatom.core.async;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.BlockingWaits;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;

/** Turns futures into values that can be read, or that signal "not yet". */
final class Suspense {
    private static final Local<Map<CompletableFuture<?>, FutureDependency>> SIGNALS = new Local<>();

    private Suspense() {}

    static <T extends @Nullable Object> T read(CompletableFuture<T> future, String name) {
        return Reatom.<T>batch(() -> {
            if (future.isDone()) {
                return BlockingWaits.<T>resultOf(future);
            }
            FutureDependency signal = signalOf(future);
            if (signal.done.get()) {
                return BlockingWaits.<T>resultOf(future);
            }
            throw new PendingException(name, signal.over);
        });
    }

    static <T extends @Nullable Object> void preserve(Computed<T> computed) {
        Local<AtomicBoolean> hasValue = new Local<>();
        Wiring.<T>aroundCompute(computed, (previous, next) -> {
            AtomicBoolean had = hasValue.ofUnit(computed, AtomicBoolean::new);
            try {
                T value = next.apply(previous);
                had.set(true);
                return value;
            } catch (PendingException pending) {
                if (had.get()) {
                    return previous;
                }
                throw pending;
            } catch (AbortException rests) {
                // The value from before a rest, such as that of a user who has signed out, must not come back.
                had.set(false);
                throw rests;
            }
        });
    }

    static <T extends @Nullable Object> void initialize(Atom<T> atom, Callable<? extends T> load) {
        Atom<Boolean> written = Reatom.atom(false);
        Atom<@Nullable Throwable> failure = Reatom.<@Nullable Throwable>atom(null);
        Local<CompletableFuture<?>> loading = new Local<>();
        Wiring.<T>aroundRead(atom, next -> {
            if (written.get()) {
                return next.get();
            }
            Throwable error = failure.get();
            if (error != null) {
                throw AsyncErrors.rethrow(error);
            }
            throw new PendingException(
                    atom.name(), loading.ofUnit(atom, () -> Suspense.<T>load(atom, load, written, failure)));
        });
        Wiring.<T>aroundWrite(atom, (value, next) -> {
            written.set(true);
            next.accept(value);
        });
        Wiring.afterChange(
                written,
                (now, before) -> loading.ofUnit(atom, CompletableFuture::new).cancel(true));
    }

    /** Returns a future that completes once the outcome has been written. Cancelling it stops the work. */
    private static <T extends @Nullable Object> CompletableFuture<?> load(
            Atom<T> atom, Callable<? extends T> load, Atom<Boolean> written, Atom<@Nullable Throwable> failure) {
        Context context = Context.current();
        RunFuture<Boolean> over = new RunFuture<>(context, atom.name());
        CompletableFuture<T> work = Futures.<T>fork(load);
        over.onCancel(() -> work.cancel(true));
        Futures.<T>whenDone(work, (value, error) -> {
            DetachedBatch.run(context, () -> {
                if (error != null) {
                    failure.set(error);
                } else if (!written.get()) {
                    atom.set(value);
                }
            });
            over.settle(true, null);
        });
        return over;
    }

    @SuppressWarnings("CollectionUndefinedEquality") // Futures are meant to be told apart by identity.
    private static FutureDependency signalOf(CompletableFuture<?> future) {
        Map<CompletableFuture<?>, FutureDependency> signals = SIGNALS.ofContext(WeakHashMap::new);
        FutureDependency known = signals.get(future);
        if (known != null) {
            return known;
        }
        Context context = Context.current();
        FutureDependency signal =
                new FutureDependency(Reatom.atom(false), new RunFuture<>(context, "a suspended value"));
        signals.put(future, signal);
        Futures.whenDone(future, (value, error) -> {
            DetachedBatch.run(context, () -> {
                signals.remove(future);
                signal.done.set(true);
            });
            signal.over.complete(true);
        });
        return signal;
    }

    /** What the readers of one future depend on, and a future that completes after they were told. */
    private record FutureDependency(Atom<Boolean> done, RunFuture<Boolean> over) {}
}
