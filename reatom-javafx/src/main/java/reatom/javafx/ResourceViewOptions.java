package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.javafx.view.DefaultViews;
import reatom.javafx.view.ResourceView;

/** What the {@linkplain ReatomFx#resourceView view of a resource} shows in place of its content. */
public final class ResourceViewOptions {
    private Supplier<? extends @Nullable Node> loading = DefaultViews::loading;
    private BiFunction<Throwable, Runnable, ? extends @Nullable Node> error = DefaultViews::error;
    private Supplier<? extends @Nullable Node> idle = () -> null;
    private boolean keepPrevious;

    ResourceViewOptions() {}

    /** Sets what shows during a load, in place of a spinner. It fades in after 150 ms, so that nothing flashes. */
    public ResourceViewOptions loading(Supplier<? extends @Nullable Node> view) {
        loading = requireNonNull(view, "view");
        return this;
    }

    /** Sets what shows when an argument could not be loaded at all, in place of its message and a button. It is given the error and a way to retry. */
    public ResourceViewOptions error(BiFunction<Throwable, Runnable, ? extends @Nullable Node> view) {
        error = requireNonNull(view, "view");
        return this;
    }

    /** Sets what shows while the resource rests, or was aborted, with no data for its argument; by default nothing. */
    public ResourceViewOptions idle(Supplier<? extends @Nullable Node> view) {
        idle = requireNonNull(view, "view");
        return this;
    }

    /** Leaves content that is showing in place while another argument loads, as suits paging and search as you type. */
    public ResourceViewOptions keepPrevious() {
        keepPrevious = true;
        return this;
    }

    ResourceView.Plan plan() {
        return new ResourceView.Plan(loading, error, idle, keepPrevious);
    }
}
