package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Shows a fallback while a view in its content has failed or is suspended. The content stays in the scene, hidden, so it
 * keeps its state, goes on loading, and comes back by itself.
 */
public final class ErrorBoundary extends LayoutProxy {
    private final Context context = FxThread.install();
    private final boolean takesPending;
    private final Map<RenderFailure, Throwable> errors = new LinkedHashMap<>();
    private final Set<RenderFailure> suspended = new HashSet<>();
    private final Atom<Optional<Throwable>> error = atom(Optional.empty());
    private final Atom<Boolean> waiting = atom(false);
    private final Region content;

    private ErrorBoundary(
            Supplier<? extends @Nullable Node> render,
            Function<? super Throwable, ? extends @Nullable Node> onError,
            @Nullable Supplier<? extends @Nullable Node> pending) {
        takesPending = pending != null;
        content = Component.of(render, false);
        getChildren().add(content);
        RenderFailure.publishBelow(content);
        Region fallback = Component.of(
                () -> {
                    Optional<Throwable> failure = error.get();
                    if (failure.isPresent()) {
                        return onError.apply(failure.get());
                    }
                    return pending != null && waiting.get() ? pending.get() : null;
                },
                true);
        getChildren().add(fallback);
        Lifetime.of(this).track(() -> error.get().isEmpty() && !waiting.get(), fine -> {
            content.setVisible(fine);
            standFor(fine ? content : fallback);
        });
    }

    /** Makes a boundary. Without {@code pending}, it leaves suspensions to the boundaries around it. */
    public static Region of(
            Supplier<? extends @Nullable Node> content,
            Function<? super Throwable, ? extends @Nullable Node> onError,
            @Nullable Supplier<? extends @Nullable Node> pending) {
        return new ErrorBoundary(content, requireNonNull(onError, "onError"), pending);
    }

    static @Nullable ErrorBoundary above(Node view, Throwable thrown) {
        for (Node node = view; node != null; node = node.getParent()) {
            if (node.getParent() instanceof ErrorBoundary boundary
                    && boundary.content == node
                    && (boundary.takesPending || !(thrown instanceof ControlFlow))) {
                return boundary;
            }
        }
        return null;
    }

    void add(RenderFailure failure, Throwable thrown) {
        if (thrown instanceof ControlFlow) {
            suspended.add(failure);
        } else {
            errors.put(failure, thrown);
        }
        publish();
    }

    void remove(RenderFailure failure) {
        suspended.remove(failure);
        errors.remove(failure);
        publish();
    }

    private void publish() {
        Contexts.run(context, () -> {
            error.set(errors.values().stream().findFirst());
            waiting.set(!suspended.isEmpty());
        });
    }
}
