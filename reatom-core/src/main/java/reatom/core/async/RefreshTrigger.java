package reatom.core.async;

import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.async.worker.DetachedBatch;

/**
 * Refreshes one resource after one action. See {@link Async#withRefreshOn}. The action may last for good, and must not keep
 * the resources of every closed screen alive, so it holds a resource only while that is connected.
 */
final class RefreshTrigger implements Runnable {
    private final WeakReference<ResourceUnit<?, ?>> resource;

    /** One entry for each context in which the resource is connected. */
    private final Set<Connection> connections = ConcurrentHashMap.newKeySet();

    private volatile Disposable removal = () -> {};

    private record Connection(Context context, ResourceUnit<?, ?> resource) {}

    private RefreshTrigger(ResourceUnit<?, ?> resource) {
        this.resource = new WeakReference<>(resource);
    }

    static <A extends @Nullable Object, R extends @Nullable Object> void install(
            ResourceUnit<?, ?> resource, Action<A, R> action) {
        RefreshTrigger trigger = new RefreshTrigger(resource);
        if (action instanceof AsyncUnit<?, ?> async) {
            AsyncUnitSettings<?, ?> settings = AbstractAsyncUnit.of(async).settings;
            trigger.removal = () -> settings.finallyHooks.remove(trigger);
            settings.finallyHooks.add(trigger);
        } else {
            trigger.removal = Wiring.<A, R>aroundCall(action, (argument, next) -> {
                try {
                    return next.apply(argument);
                } finally {
                    trigger.run();
                }
            });
        }
        Wiring.whileConnected(resource, () -> trigger.holdWhileConnected(resource));
    }

    @Override
    public void run() {
        ResourceUnit<?, ?> alive = resource.get();
        if (alive == null) {
            removal.dispose();
        } else {
            DetachedBatch.run(Context.current(), alive::refresh);
        }
    }

    private void holdWhileConnected(ResourceUnit<?, ?> connected) {
        Connection connection = new Connection(Context.current(), connected);
        connections.add(connection);
        Reatom.onCleanup(() -> connections.remove(connection));
    }
}
