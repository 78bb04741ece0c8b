package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.AsyncStatus;
import reatom.core.async.Resource;

/** Decides which state of a resource is on the screen. */
public final class ResourceView {
    private final Resource<?, ?> resource;
    private final boolean keepPrevious;
    private Phase shown = Phase.IDLE;

    /**
     * What stands in for the content.
     *
     * @param loading shows while there is no data for the current argument yet
     * @param error shows after a failure that leaves no result for the current argument, and gets a way to retry
     * @param idle shows while the resource rests with no data for the current argument
     * @param keepPrevious whether content that is showing stays while another argument loads
     */
    public record Plan(
            Supplier<? extends @Nullable Node> loading,
            BiFunction<Throwable, Runnable, ? extends @Nullable Node> error,
            Supplier<? extends @Nullable Node> idle,
            boolean keepPrevious) {}

    private enum Phase {
        IDLE,
        LOADING,
        FAILED,
        CONTENT
    }

    private ResourceView(Resource<?, ?> resource, boolean keepPrevious) {
        this.resource = requireNonNull(resource, "resource");
        this.keepPrevious = keepPrevious;
    }

    /** Makes the view. */
    @SuppressWarnings("NullAway") // Content is built only once there is a result, so a null is what the work returned.
    public static <R extends @Nullable Object> Region of(
            Resource<?, R> resource, Function<ReadOnlyAtom<R>, ? extends @Nullable Node> content, Plan plan) {
        requireNonNull(content, "content");
        ResourceView view = new ResourceView(resource, plan.keepPrevious());
        Computed<Phase> phase = computed(view::choose);
        Region host = Component.branch(() -> {
            view.shown = phase.get();
            return switch (view.shown) {
                case IDLE -> plan.idle().get();
                case LOADING -> DefaultViews.delayed(plan.loading().get());
                case FAILED ->
                    plan.error().apply(requireNonNull(resource.error().get()), view::retry);
                case CONTENT -> content.apply(resource.data());
            };
        });
        host.getStyleClass().add("resource-view");
        host.getProperties().put(ResourceView.class, true);
        OneWayBindings.pseudoClass(host, "pending", () -> !resource.ready().get());
        OneWayBindings.pseudoClass(host, "failed", () -> resource.error().get() != null);
        return host;
    }

    /** Returns the nearest view of a resource that holds {@code node}, or null. */
    public static @Nullable Node around(Node node) {
        Node view = node.getParent();
        while (view != null && !(view.hasProperties() && view.getProperties().containsKey(ResourceView.class))) {
            view = view.getParent();
        }
        return view;
    }

    private Phase choose() {
        AsyncStatus<?> status = resource.status().get();
        boolean current = !resource.outdated().get();
        boolean loaded = resource.loaded().get();
        if (status.isPending()) {
            boolean stays = switch (shown) {
                case IDLE -> current;
                case CONTENT -> current || keepPrevious;
                case LOADING, FAILED -> false;
            };
            return stays && (loaded || status.data() != null) ? Phase.CONTENT : Phase.LOADING;
        }
        if (status.error() != null) {
            // A failed poll or refresh takes nothing away that the user was reading.
            return loaded && status.isRejected() ? Phase.CONTENT : Phase.FAILED;
        }
        return current && (status.data() != null || status.isFulfilled()) ? Phase.CONTENT : Phase.IDLE;
    }

    private void retry() {
        var unused = resource.retry();
    }
}
