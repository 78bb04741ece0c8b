package reatom.core.route;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.async.Async;
import reatom.core.async.Resource;
import reatom.core.async.Work;

/** Ties a resource to the visits of a route, and to the loaders of its ancestors. */
final class RouteLoader<P, A extends @Nullable Object, R extends @Nullable Object> {
    final Resource<A, R> resource;

    private final RouteNode<P> route;
    private final ReadOnlyAtom<@Nullable P> visit = Reatom.<@Nullable P>computed(this::beginVisit);
    private final ReadOnlyAtom<List<CompletableFuture<?>>> runsAbove = computed(this::findRunsAbove);

    RouteLoader(RouteNode<P> route, Function<? super P, ? extends A> argument, Work<A, R> work, String name) {
        requireNonNull(argument, "argument");
        requireNonNull(work, "work");
        this.route = route;
        resource = Async.<A, R>resource(
                () -> {
                    P params = visit.get();
                    if (params == null) {
                        throw new AbortException(name, "its route does not match");
                    }
                    return argument.apply(params);
                },
                value -> {
                    R result = work.apply(value);
                    for (CompletableFuture<?> above : runsAbove.get()) {
                        Async.await(above);
                    }
                    return result;
                },
                name);
        // Beside the argument, since a new visit and a parent's new run restart the work even if that stays equal.
        Wiring.<CompletableFuture<R>>aroundCompute(resource, (previous, next) -> {
            visit.get();
            runsAbove.get();
            return next.apply(previous);
        });
    }

    /** Every read of the resource comes through here first, so nobody sees the last visit's data. */
    private @Nullable P beginVisit() {
        P params = route.get();
        Reatom.peek(() -> {
            resource.resetData();
            resource.resetStatus();
        });
        return params;
    }

    private List<CompletableFuture<?>> findRunsAbove() {
        KnownRoutes.all();
        return visit.get() == null
                ? List.of()
                : route.loadersAbove().<CompletableFuture<?>>map(Resource::get).toList();
    }
}
