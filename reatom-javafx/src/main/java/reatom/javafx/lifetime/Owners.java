package reatom.javafx.lifetime;

import java.util.HashMap;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeTableColumn;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Knows, for each kind of owner, where its lifetime is kept and what decides whether it is showing. */
final class Owners {
    static final Object KEY = Lifetime.class;

    private Owners() {}

    static Lifetime lifetimeOf(EventTarget owner) {
        Map<Object, Object> properties = propertiesOf(owner);
        if (properties.get(KEY) instanceof Lifetime existing) {
            return existing;
        }
        Lifetime lifetime = new Lifetime(owner);
        properties.put(KEY, lifetime);
        watch(owner, lifetime);
        return lifetime;
    }

    static @Nullable Lifetime existing(Node node) {
        return node.hasProperties() ? (Lifetime) node.getProperties().get(KEY) : null;
    }

    private static Map<Object, Object> propertiesOf(EventTarget owner) {
        if (owner instanceof Node node) {
            return node.getProperties();
        } else if (owner instanceof Scene scene) {
            return scene.getProperties();
        } else if (owner instanceof Window window) {
            return window.getProperties();
        } else if (owner instanceof Tab tab) {
            return tab.getProperties();
        } else if (owner instanceof MenuItem item) {
            return item.getProperties();
        } else if (owner instanceof TableColumnBase<?, ?> column) {
            return column.getProperties();
        } else if (owner instanceof Dialog<?>) {
            // A dialog has no map. Each of its bindings gets a lifetime, held by a listener.
            return new HashMap<>();
        }
        throw new IllegalArgumentException("A " + owner.getClass().getName()
                + " is never showing, so it cannot own a binding: use the node or window that it belongs to");
    }

    private static void watch(EventTarget owner, Lifetime lifetime) {
        if (owner instanceof Node node) {
            follow(lifetime, node.sceneProperty());
        } else if (owner instanceof Scene scene) {
            follow(lifetime, scene.windowProperty());
        } else if (owner instanceof Window window) {
            // The event comes before the window takes its size from its content; the listener comes after.
            window.addEventFilter(WindowEvent.WINDOW_SHOWING, event -> lifetime.review());
            window.showingProperty().addListener((property, was, is) -> lifetime.review());
            lifetime.review();
        } else if (owner instanceof Tab tab) {
            follow(lifetime, tab.tabPaneProperty());
        } else if (owner instanceof MenuItem item) {
            Menus.watch(item);
        } else if (owner instanceof TableColumn<?, ?> column) {
            follow(lifetime, column.tableViewProperty());
        } else if (owner instanceof TreeTableColumn<?, ?> column) {
            follow(lifetime, column.treeTableViewProperty());
        } else if (owner instanceof Dialog<?> dialog) {
            follow(lifetime, dialog.dialogPaneProperty());
        }
    }

    private static void follow(Lifetime lifetime, ObservableValue<? extends EventTarget> container) {
        container.addListener(property -> lifetime.follow(container.getValue()));
        lifetime.follow(container.getValue());
    }
}
