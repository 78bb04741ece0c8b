package reatom.javafx.view;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.core.async.Resource;
import reatom.core.route.Route;

/**
 * What an outlet shows for one route.
 *
 * @param route the route
 * @param layout whether it shows below the route's path too, around the views of the descendants
 * @param loader what must have loaded first, if anything
 * @param input the tracked value that the view is built from, and built again when that differs
 * @param build makes the node from the input, and from a maker of the nested outlet
 * @param <T> the type of the input
 */
public record RouteView<T extends @Nullable Object>(
        Route<?> route,
        boolean layout,
        @Nullable Resource<?, ?> loader,
        Supplier<T> input,
        BiFunction<T, Supplier<Node>, @Nullable Node> build) {

    /** Checks the route. */
    public RouteView {
        requireNonNull(route, "route");
    }

    boolean matches() {
        return layout ? route.get() != null : route.exact().get();
    }

    /** Loads again after a failure, which may have been an ancestor's. */
    void retry() {
        route.reload();
        if (loader != null && loader.error().get() != null) {
            var unused = loader.retry();
        }
    }
}
