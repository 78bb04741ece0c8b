package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.javafx.view.DefaultViews;
import reatom.javafx.view.ResourceView;

/**
 * What the {@linkplain ReatomFx#resourceView view of a resource} shows in place of its content.
 *
 * <!-- given: Resource<String, String> answer; -->
 * <pre>{@code
 * Node view = resourceView(answer, text -> new Label(text.get()), options -> options
 *         .loading(() -> new Label("Searching"))
 *         .error((error, retry) -> new Label("The search failed")));
 * }</pre>
 */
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

    /**
     * Sets what shows when a load has failed and there is no data for its argument. The function gets the exception,
     * and a {@code Runnable} that loads again. By default the view shows the message and a button.
     */
    public ResourceViewOptions error(BiFunction<Throwable, Runnable, ? extends @Nullable Node> view) {
        error = requireNonNull(view, "view");
        return this;
    }

    /**
     * Sets what shows when there is no data for the argument and no load is under way, as after an abort. By default
     * the view shows nothing.
     */
    public ResourceViewOptions idle(Supplier<? extends @Nullable Node> view) {
        idle = requireNonNull(view, "view");
        return this;
    }

    /**
     * Keeps the old content on the screen while a new argument loads. This suits paging, and searching as the user
     * types.
     */
    public ResourceViewOptions keepPrevious() {
        keepPrevious = true;
        return this;
    }

    ResourceView.Plan plan() {
        return new ResourceView.Plan(loading, error, idle, keepPrevious);
    }
}
