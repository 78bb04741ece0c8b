package reatom.core.extension;

import static reatom.core.Reatom.onCleanup;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;
import reatom.core.Wiring;

/** The hooks that the engine does not have itself. */
final class HookExtensions {
    private HookExtensions() {}

    static <A extends @Nullable Object, R extends @Nullable Object> Disposable afterCall(
            Action<A, R> action, BiConsumer<R, A> hook) {
        return Wiring.<A, R>aroundCall(action, (argument, next) -> {
            R result = next.apply(argument);
            Wiring.later(() -> hook.accept(result, argument));
            return result;
        });
    }

    static Disposable afterDisconnect(Unit unit, Runnable hook) {
        // Removing a connect hook aborts its scope too, and that is no disconnect.
        AtomicBoolean removed = new AtomicBoolean();
        Disposable added = Wiring.whileConnected(
                unit,
                () -> onCleanup(() -> {
                    if (!removed.get()) {
                        hook.run();
                    }
                }));
        return () -> {
            removed.set(true);
            added.dispose();
        };
    }

    static Disposable afterError(Unit unit, BiConsumer<Throwable, @Nullable Object> hook) {
        Unit origin = unit.origin();
        if (origin instanceof Action<?, ?> action) {
            return watchCalls(action, hook);
        }
        return origin instanceof Atom<?> atom ? watchWrites(atom, hook) : watchRuns((ReadOnlyAtom<?>) origin, hook);
    }

    private static <A extends @Nullable Object, R extends @Nullable Object> Disposable watchCalls(
            Action<A, R> action, BiConsumer<Throwable, @Nullable Object> hook) {
        return Wiring.<A, R>aroundCall(
                action, (argument, next) -> HookExtensions.<R>watch(() -> next.apply(argument), argument, hook));
    }

    private static <T extends @Nullable Object> Disposable watchWrites(
            Atom<T> atom, BiConsumer<Throwable, @Nullable Object> hook) {
        return Wiring.<T>aroundWrite(
                atom,
                (value, next) -> HookExtensions.<T>watch(
                        () -> {
                            next.accept(value);
                            return value;
                        },
                        value,
                        hook));
    }

    private static <T extends @Nullable Object> Disposable watchRuns(
            ReadOnlyAtom<T> atom, BiConsumer<Throwable, @Nullable Object> hook) {
        return Wiring.<T>aroundCompute(
                atom, (previous, next) -> HookExtensions.<T>watch(() -> next.apply(previous), null, hook));
    }

    private static <R extends @Nullable Object> R watch(
            Supplier<R> body, @Nullable Object argument, BiConsumer<Throwable, @Nullable Object> hook) {
        try {
            return body.get();
        } catch (Throwable error) {
            if (!(error instanceof ControlFlow)) {
                // The error may well roll a transaction back, and must still be told.
                Runnable tell = () -> hook.accept(error, argument);
                Wiring.later(tell, tell);
            }
            throw error;
        }
    }
}
