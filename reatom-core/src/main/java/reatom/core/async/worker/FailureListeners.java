package reatom.core.async.worker;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import reatom.core.Disposable;
import reatom.core.Scope;
import reatom.core.Wiring;

/** Those who hear of every async failure in one context. */
public final class FailureListeners {
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();

    /** The number of the latest announcement of each error. Guarded by the context. */
    private final Map<Throwable, Long> announced = new WeakHashMap<>();

    private volatile long announcements;

    private record Listener(Scope scope, BiConsumer<? super Throwable, ? super String> body) {}

    FailureListeners() {}

    /** Adds a listener that ends with the current scope. */
    public Disposable add(BiConsumer<? super Throwable, ? super String> body) {
        Listener listener = new Listener(Scope.current().child("a listener for failures"), body);
        listeners.add(listener);
        listener.scope().onAbort(() -> listeners.remove(listener));
        return () -> listener.scope().abort("it was disposed");
    }

    /** Returns what work must note when it starts, to pass to {@link #announce} if it fails. */
    public long mark() {
        return announcements;
    }

    /**
     * Tells the listeners, among the effects, and returns whether there is any. The context is held. An error that was
     * announced after {@code mark} has come from other work that this has waited for, and is not announced again.
     */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the holder of the context counts.
    public boolean announce(String name, Throwable error, long mark) {
        if (listeners.isEmpty()) {
            return false;
        }
        if (announced.getOrDefault(error, 0L) <= mark) {
            announced.put(error, ++announcements);
            for (Listener listener : listeners) {
                Wiring.dispatch(() -> {
                    if (!listener.scope().isAborted()) {
                        listener.scope().run(() -> listener.body().accept(error, name));
                    }
                });
            }
        }
        return true;
    }

    boolean isEmpty() {
        return listeners.isEmpty();
    }
}
