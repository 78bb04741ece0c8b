package reatom.core.debug.model;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;
import reatom.core.Wiring;

/** Tells which actions and effects of a context read a marked atom, which no tracer is told. */
final class SecretReads {
    private final Context context;
    private final Consumer<Cause> onRead;

    /** Only its atom holds a tap strongly, since a tap leads to the atom's other middleware and so back to the atom. */
    private final Map<Unit, WeakReference<Tap<?>>> taps = new WeakHashMap<>();

    private boolean stopped;

    SecretReads(Context context, Consumer<Cause> onRead) {
        this.context = context;
        this.onRead = onRead;
    }

    synchronized void watch(Unit secret) {
        if (!stopped && secret instanceof ReadOnlyAtom<?> atom && !taps.containsKey(secret)) {
            taps.put(secret, new WeakReference<>(tap(atom)));
        }
    }

    synchronized void stop() {
        stopped = true;
        for (WeakReference<Tap<?>> reference : taps.values()) {
            Tap<?> tap = reference.get();
            if (tap != null) {
                tap.removal.dispose();
            }
        }
        taps.clear();
    }

    private <T extends @Nullable Object> Tap<T> tap(ReadOnlyAtom<T> atom) {
        Tap<T> tap = new Tap<>();
        tap.removal = Wiring.<T>aroundRead(atom, tap);
        return tap;
    }

    private final class Tap<T extends @Nullable Object> implements Function<Supplier<T>, T> {
        Disposable removal = () -> {};

        @Override
        public T apply(Supplier<T> read) {
            T value = read.get();
            if (value != null
                    && !(value instanceof Boolean)
                    && Context.current().equals(context)) {
                // Not async runs: each request that sends a secret token would hide its response.
                Cause.current()
                        .filter(step -> step.kind() == Cause.Kind.CALL || step.kind() == Cause.Kind.EFFECT)
                        .ifPresent(onRead);
            }
            return value;
        }
    }
}
