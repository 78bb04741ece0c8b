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
 * A component in the form of a class, so that FXML can use it as a tag. It shows the node that {@link #render} returns,
 * and renders again when an atom that was read there changes.
 *
 * <pre>{@code
 * class Unread extends ComponentPane {   // make it public, and write <Unread count="3"/>
 *     private final Atom<Integer> count = atom(0);
 *
 *     public int getCount() { return count.get(); }
 *
 *     public void setCount(int value) { count.set(value); }
 *
 *     protected Node render() {
 *         return count.get() == 0 ? null : new Label(count.get() + " unread");
 *     }
 * }
 * }</pre>
 *
 * <p>Keep each attribute in an atom, or read its property with {@code watch}. For an attribute that takes an
 * expression, also add a property method, such as a {@code countProperty()} that returns
 * {@code toIntegerProperty(count)}.
 *
 * <p>The first render waits until the pane is put in a parent or shown, so constructors and attributes come before it.
 * A layout treats this pane as a {@code StackPane}, also while it shows nothing.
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
