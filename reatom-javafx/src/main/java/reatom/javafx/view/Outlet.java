package reatom.javafx.view;

import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.peek;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import reatom.core.async.AsyncStatus;
import reatom.core.async.Resource;
import reatom.core.route.Route;
import reatom.core.route.Routes;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.lifetime.SkinlessContent;

/** Stacks the views of the matching routes at one level of nesting. A view keeps its node while its key stays equal. */
public final class Outlet extends StackPane {
    private final OutletPlan plan;
    private final List<RouteView<?>> views;
    private final ElementRange<Node> children = new ElementRange<>(this, getChildren());
    private Map<Key, Node> shown = Map.of();

    private Outlet(OutletPlan plan, @Nullable Route<?> owner) {
        this.plan = plan;
        views = plan.viewsIn(owner);
        getStyleClass().add("outlet");
        Lifetime.ofHost(this).track(this::choose, this::show);
    }

    /** Makes the outermost outlet. */
    public static Region of(OutletPlan plan) {
        return new Outlet(plan, null);
    }

    /** A view that does not fit overflows to the right and the bottom, as a scene's root does, and keeps its top in sight. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        for (Node view : this.<Node>getManagedChildren()) {
            view.relocate(
                    Math.max(view.getLayoutX(), snappedLeftInset()), Math.max(view.getLayoutY(), snappedTopInset()));
        }
    }

    /** Returns whether a move to {@code target} ends the visit that {@code node} is shown for. */
    static boolean leaves(Node node, URI target) {
        boolean samePath = Routes.url().get().getRawPath().equals(target.getRawPath());
        for (Node child = node; child.getParent() != null; child = child.getParent()) {
            RouteView<?> view = child.getParent() instanceof Outlet outlet ? outlet.viewOf(child) : null;
            if (view != null) {
                return !view.route().staysAt(target) || !(view.layout() || samePath);
            }
        }
        return !samePath;
    }

    private @Nullable RouteView<?> viewOf(Node child) {
        return shown.entrySet().stream()
                .filter(entry ->
                        entry.getValue().equals(child) && entry.getKey().view() >= 0)
                .findFirst()
                .map(entry -> views.get(entry.getKey().view()))
                .orElse(null);
    }

    private List<Screen> choose() {
        boolean lost = Routes.notFound().get();
        boolean inLayout = false;
        List<Screen> screens = new ArrayList<>();
        for (int index = 0; index < views.size(); index++) {
            RouteView<?> view = views.get(index);
            // Every pathless layout matches an unknown URL, and one is enough to say so.
            if (view.matches() && !(lost && inLayout && view.layout())) {
                screens.add(screenOf(index, view));
                inLayout |= view.layout();
            }
        }
        if (lost && !inLayout) {
            screens.add(0, new Screen(new Key(-1, Phase.SHOWN, null), plan.notFound()));
        }
        return screens;
    }

    private <T extends @Nullable Object> Screen screenOf(int index, RouteView<T> view) {
        Resource<?, ?> loader = view.loader();
        if (loader != null) {
            AsyncStatus<?> status = loader.status().get();
            Throwable error = status.error();
            boolean loaded = loader.loaded().get();
            if (error != null && !loaded) {
                return new Screen(
                        new Key(index, Phase.FAILED, error), () -> plan.error().apply(error, () -> batch(view::retry)));
            }
            if (status.data() == null && !loaded) {
                return new Screen(
                        new Key(index, Phase.LOADING, null),
                        () -> DefaultViews.delayed(plan.loading().get()));
            }
        }
        T input = view.input().get();
        return new Screen(
                new Key(index, Phase.SHOWN, input),
                () -> view.build().apply(input, () -> new Outlet(plan, view.route())));
    }

    private void show(List<Screen> screens) {
        Map<Key, Node> next = new LinkedHashMap<>();
        for (Screen screen : screens) {
            Node kept = shown.get(screen.key());
            next.put(screen.key(), kept != null ? kept : host(screen.build()));
        }
        shown = next;
        Lifetime.discarding(() -> {
            children.set(List.copyOf(next.values()));
            next.values().forEach(SkinlessContent::showBelow);
        });
    }

    /** Untracked, so that reading an atom while building a screen does not throw away its focus and scroll position. */
    private static Node host(Supplier<? extends @Nullable Node> build) {
        Supplier<Optional<Node>> built = () -> Optional.ofNullable(build.get());
        return Component.branch(() -> peek(built).orElse(null));
    }

    private enum Phase {
        LOADING,
        FAILED,
        SHOWN
    }

    private record Key(int view, Phase phase, @Nullable Object input) {}

    private record Screen(Key key, Supplier<? extends @Nullable Node> build) {}
}
