package reatom.javafx.control;

import static reatom.core.Reatom.onCleanup;

import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.view.OneWayBindings;
import reatom.javafx.view.Shortcut;
import reatom.javafx.view.Shortcuts;

/** Gives a command to a button, a menu item or the keys of a scene. */
public record CommandBinding(
        Supplier<String> text, @Nullable String keys, Supplier<Boolean> enabled, Runnable action) {

    /** Binds the text, the disabled state, the action and the keys of {@code button}, in place of an earlier command. */
    public Disposable bind(ButtonBase button) {
        return BindingCleanup.claim(button, CommandBinding.class, cleanup -> {
            cleanup.add(OneWayBindings.<String>property(button, button.textProperty(), text));
            cleanup.add(ButtonDisabler.bind(button, () -> !enabled.get()));
            handle(button.onActionProperty(), cleanup);
            if (keys != null) {
                cleanup.add(Shortcuts.add(button, keys, action, enabled));
            }
        });
    }

    /** Like {@link #bind(ButtonBase)}. The keys are also a shortcut, since a list or a text field may consume an accelerator. */
    public Disposable bind(MenuItem item) {
        return BindingCleanup.claim(item, CommandBinding.class, cleanup -> {
            cleanup.add(OneWayBindings.<String>property(item, item.textProperty(), text));
            cleanup.add(() -> item.setDisable(false));
            cleanup.add(OneWayBindings.<Boolean>property(item, item.disableProperty(), () -> !enabled.get()));
            handle(item.onActionProperty(), cleanup);
            if (keys != null) {
                String shown = keys;
                item.setAccelerator(Shortcut.parse(shown));
                cleanup.add(() -> item.setAccelerator(null));
                Lifetime lifetime = Lifetime.of(item);
                cleanup.add(lifetime.whileShowing(() -> {
                    Node anchor = lifetime.node();
                    if (anchor != null) {
                        onCleanup(Shortcuts.add(anchor, shown, action, enabled)::dispose);
                    }
                }));
            }
        });
    }

    /** Binds only the keys, in the scene of {@code owner}. */
    public Disposable bindKeys(Node owner) {
        if (keys == null) {
            throw new IllegalArgumentException("This command has no keys: give it some, as in keys(\"Shortcut+S\")");
        }
        return Shortcuts.add(owner, keys, action, enabled);
    }

    /** It asks again, since a control that is not showing is not kept up to date, and a menu item fires even when disabled. */
    private void handle(ObjectProperty<EventHandler<ActionEvent>> onAction, BindingCleanup cleanup) {
        EventHandler<ActionEvent> handler = BatchedHandlers.running(() -> {
            if (enabled.get()) {
                action.run();
            }
        });
        onAction.set(handler);
        cleanup.add(() -> {
            if (onAction.get() == handler) {
                onAction.set(null);
            }
        });
    }
}
