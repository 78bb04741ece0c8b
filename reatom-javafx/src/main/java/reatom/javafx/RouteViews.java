package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.core.async.Resource;
import reatom.core.route.Route;
import reatom.javafx.view.DefaultViews;
import reatom.javafx.view.OutletPlan;
import reatom.javafx.view.RouteView;

/**
 * Says which view an {@linkplain ReatomFx#outlet outlet} shows for each route.
 *
 * <!-- given: Route<Void> app, home, settings; Node menu; Node homeView() { return null; } Node settingsView() { return
 * null; } -->
 * <pre>{@code
 * Region root = outlet(views -> views
 *         .layout(app, content -> new VBox(menu, content))
 *         .page(home, () -> homeView())
 *         .page(settings, () -> settingsView()));
 * }</pre>
 *
 * <p>A <em>page</em> shows while the URL is exactly that of its route. A <em>layout</em> shows while the URL is that of
 * its route or of a route below it. A layout gets a node with the views of those routes, and puts that node where it
 * wants.
 *
 * <p>A view's function runs anew on each visit, is not tracked, and may return null. The effects and the async work
 * that it starts end when the view leaves.
 */
public final class RouteViews {
    private final List<RouteView<?>> views = new ArrayList<>();
    private Supplier<? extends @Nullable Node> loading = DefaultViews::loading;
    private BiFunction<Throwable, Runnable, ? extends @Nullable Node> error = DefaultViews::error;
    private Supplier<? extends @Nullable Node> notFound = DefaultViews::notFound;

    RouteViews() {}

    /** Adds a page that keeps its node when the parameters change. */
    public RouteViews page(Route<?> route, Supplier<? extends @Nullable Node> view) {
        requireNonNull(view, "view");
        return add(new RouteView<>(route, false, null, () -> route, (unused, content) -> view.get()));
    }

    /** Adds a page that is built from the parameters, and again when they change. */
    public <P> RouteViews page(Route<P> route, Function<? super P, ? extends @Nullable Node> view) {
        requireNonNull(view, "view");
        return add(new RouteView<P>(
                route, false, null, () -> requireNonNull(route.get()), (params, content) -> view.apply(params)));
    }

    /**
     * Adds a page that is built from the data of {@code loader}, and again when that data changes. Until there is data,
     * the outlet shows its {@linkplain #loading loading} or {@linkplain #error error} view.
     */
    public <R extends @Nullable Object> RouteViews page(
            Route<?> route, Resource<?, R> loader, Function<? super R, ? extends @Nullable Node> view) {
        requireNonNull(view, "view");
        return add(new RouteView<R>(route, false, loader, dataOf(loader), (data, content) -> view.apply(data)));
    }

    /** Adds a layout, which is given the node of its content. It keeps its own node while the user moves inside it. */
    public RouteViews layout(Route<?> route, Function<Node, ? extends @Nullable Node> view) {
        requireNonNull(view, "view");
        return add(new RouteView<>(route, true, null, () -> route, (unused, content) -> view.apply(content.get())));
    }

    /** Adds a layout that is built from a loader's data, and again when that changes. */
    public <R extends @Nullable Object> RouteViews layout(
            Route<?> route, Resource<?, R> loader, BiFunction<? super R, Node, ? extends @Nullable Node> view) {
        requireNonNull(view, "view");
        return add(new RouteView<R>(
                route, true, loader, dataOf(loader), (data, content) -> view.apply(data, content.get())));
    }

    /** Sets what shows until a loader has data, in place of a spinner. It fades in after 150 ms, so that nothing flashes. */
    public RouteViews loading(Supplier<? extends @Nullable Node> view) {
        loading = requireNonNull(view, "view");
        return this;
    }

    /** Sets what shows when a loader has failed. It is given the error and a way to retry. */
    public RouteViews error(BiFunction<Throwable, Runnable, ? extends @Nullable Node> view) {
        error = requireNonNull(view, "view");
        return this;
    }

    /** Sets what shows, in the innermost matching layout, when no route has the URL. */
    public RouteViews notFound(Supplier<? extends @Nullable Node> view) {
        notFound = requireNonNull(view, "view");
        return this;
    }

    OutletPlan plan() {
        return new OutletPlan(List.copyOf(views), loading, error, notFound);
    }

    private RouteViews add(RouteView<?> view) {
        views.add(view);
        return this;
    }

    @SuppressWarnings("NullAway") // Read only once there is a result, so a null is what the work returned.
    private static <R extends @Nullable Object> Supplier<R> dataOf(Resource<?, R> loader) {
        return requireNonNull(loader, "loader").data();
    }
}
