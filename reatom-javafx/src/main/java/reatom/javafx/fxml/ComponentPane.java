package reatom.javafx.fxml;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.view.Component;

/**
 * A component as a class, which FXML can use as a tag. It shows what {@link #render} returns, and renders again when an atom
 * that was read there differs. Keep each attribute in an atom, or read its property through {@code ReatomFx.toAtom}.
 *
 * <p>The first render waits until the pane is put in a parent or shown, so constructors and attributes come before it.
 */
public abstract class ComponentPane extends StackPane {
    private boolean started;

    /** Makes a pane that renders in the current context. */
    protected ComponentPane() {
        Context context = FxThread.install();
        setAlignment(Pos.CENTER_LEFT);
        Runnable start = () -> {
            if (!started) {
                started = true;
                Contexts.run(context, () -> getChildren().add(0, Component.of(this::render, false)));
            }
        };
        parentProperty().addListener((property, was, is) -> start.run());
        Lifetime.of(this).whileShowing(start);
    }

    /** Returns the node to show, or null for none. A throw keeps the last node, and goes to the nearest error boundary. */
    protected abstract @Nullable Node render();
}
