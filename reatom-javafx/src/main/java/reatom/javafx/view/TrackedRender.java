package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.lock.StackRoom;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * A render function with its last result. The function runs in a computed, which remembers what it read even while
 * nothing is connected. So a view that shows again renders only if one of those values has changed. Each run has a
 * scope, which ends when the next run starts.
 */
final class TrackedRender<N> {
    private final Context context = FxThread.install();
    private final Supplier<? extends @Nullable N> function;
    private final Computed<Result<N>> cache = computed(this::run);
    private @Nullable Scope scope;
    private @Nullable N node;
    private boolean asked;

    /** The last node that was rendered, and what the newest run threw instead of replacing it. */
    record Result<N>(@Nullable N node, @Nullable Throwable thrown) {}

    TrackedRender(Supplier<? extends @Nullable N> function) {
        this.function = requireNonNull(function, "render");
    }

    /** Returns the result, rendering if it is out of date. The caller comes to depend on what the render read. */
    Result<N> get() {
        asked = true;
        try {
            return cache.get();
        } catch (OutdatedRender outdated) {
            Wiring.invalidate(cache);
            return cache.get();
        } finally {
            asked = false;
        }
    }

    /** Makes the next {@link #get} render anew. */
    void invalidate() {
        Contexts.run(context, () -> Wiring.invalidate(cache));
    }

    /** Ends the work of the last run, which the next {@link #get} then starts again. */
    void discard(String reason) {
        abort(reason);
        invalidate();
    }

    /** Keeps the node, unless an effect, a cleanup or async work of the last run would outlive the view. */
    void discardIfWorking(String reason) {
        if (scope != null && scope.isInUse()) {
            discard(reason);
        }
    }

    private Result<N> run() {
        if (!asked) {
            // The engine is checking dependencies, maybe for a transaction on a worker. Nodes must not be touched
            // there. Throwing before the first read keeps the old dependencies connected.
            throw new OutdatedRender();
        }
        abort("it renders again");
        scope = context.scope().child("render");
        try {
            scope.run(() -> node = function.get());
            return new Result<>(node, null);
        } catch (Throwable thrown) {
            StackRoom.requireAfter(thrown);
            // Also a checked one: a suspended read throws whatever the work threw.
            return new Result<>(node, thrown instanceof AbortException ? null : thrown);
        }
    }

    void abort(String reason) {
        if (scope != null) {
            scope.abort(reason);
        }
    }

    private static final class OutdatedRender extends RuntimeException implements ControlFlow {
        private static final long serialVersionUID = 1L;

        OutdatedRender() {
            super("A render is due", null, false, false);
        }
    }
}
