package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Lifetime;

/** Holds what a view's render threw, and reports it to the nearest error boundary while the view is showing. */
final class RenderFailure {
    private final Object view;
    private final Context context = Context.current();
    private @Nullable Throwable thrown;
    private @Nullable ErrorBoundary boundary;
    private @Nullable Disposable publishing;
    private boolean reported;

    RenderFailure(Object view) {
        this.view = view;
    }

    /** Hands the failures at and below {@code node} to their boundaries, ahead of their being shown. */
    static void publishBelow(Node node) {
        if (node.hasProperties()) {
            for (Object key : node.getProperties().keySet().toArray()) {
                if (key instanceof RenderFailure failure) {
                    failure.publish();
                }
            }
        }
        if (node instanceof Parent parent) {
            List.copyOf(parent.getChildrenUnmodifiable()).forEach(RenderFailure::publishBelow);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    void set(@Nullable Throwable next) {
        if (next == thrown) {
            return;
        }
        thrown = next;
        reported = false;
        if (publishing != null) {
            publishing.dispose();
            publishing = null;
        }
        withdraw();
        if (view instanceof Node node) {
            node.getProperties().compute(this, (key, was) -> next);
        }
        if (next != null) {
            publishing = Lifetime.of(view).whileShowing(() -> {
                onCleanup(this::withdraw);
                if (!publish() && !reported) {
                    reported = true;
                    context.report(next);
                }
            });
        }
    }

    private boolean publish() {
        withdraw();
        Throwable problem = requireNonNull(thrown);
        Node node = Lifetime.of(view).node();
        boundary = node == null ? null : ErrorBoundary.above(node, problem);
        if (boundary != null) {
            boundary.add(this, problem);
        }
        return boundary != null;
    }

    private void withdraw() {
        if (boundary != null) {
            boundary.remove(this);
            boundary = null;
        }
    }
}
