package reatom.javafx.view;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Scope;

/** The two steps of a factory component: an untracked init, with a scope of its own, and the render that it returns. */
final class FactoryRender {
    private final Supplier<? extends Supplier<? extends @Nullable Node>> init;
    private @Nullable Scope scope;
    private @Nullable Supplier<? extends @Nullable Node> render;

    FactoryRender(Supplier<? extends Supplier<? extends @Nullable Node>> init) {
        this.init = requireNonNull(init, "init");
    }

    @Nullable
    Node render() {
        if (render == null) {
            Context context = Context.current();
            Scope fresh = context.scope().child("init");
            scope = fresh;
            try {
                render = context.detached(() -> requireNonNull(fresh.call(init), "init returned no render function"));
            } catch (Throwable error) {
                end("its init failed");
                throw error;
            }
        }
        return requireNonNull(render).get();
    }

    void end(String reason) {
        render = null;
        if (scope != null) {
            scope.abort(reason);
        }
    }
}
