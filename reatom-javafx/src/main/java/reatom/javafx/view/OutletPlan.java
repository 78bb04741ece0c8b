package reatom.javafx.view;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.core.route.Route;

/**
 * What an outlet and those nested in it can show.
 *
 * @param views the routes' views, in the order in which they stack
 * @param loading stands in for a view whose loader has no data yet
 * @param error stands in for a view whose loader has failed, and gets a way to retry
 * @param notFound shows when no route has the URL
 */
public record OutletPlan(
        List<RouteView<?>> views,
        Supplier<? extends @Nullable Node> loading,
        BiFunction<Throwable, Runnable, ? extends @Nullable Node> error,
        Supplier<? extends @Nullable Node> notFound) {

    /** Returns the views whose nearest layout is that of {@code owner}, or with null those that are in no layout. */
    List<RouteView<?>> viewsIn(@Nullable Route<?> owner) {
        Set<Route<?>> withLayout = new HashSet<>();
        views.stream().filter(RouteView::layout).forEach(view -> withLayout.add(view.route()));
        return views.stream()
                .filter(view -> {
                    Route<?> above = view.layout() ? view.route().parent() : view.route();
                    while (above != null && !withLayout.contains(above)) {
                        above = above.parent();
                    }
                    return Objects.equals(above, owner);
                })
                .toList();
    }
}
