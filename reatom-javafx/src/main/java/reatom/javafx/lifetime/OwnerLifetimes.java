package reatom.javafx.lifetime;

import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.chart.XYChart;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeTableColumn;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Finds or creates the lifetime of each kind of owner. Every owner has one lifetime, which follows that of its container. {@link
 * OwnerTree} has the opposite direction.
 */
final class OwnerLifetimes {
    private static final Object KEY = Lifetime.class;

    private OwnerLifetimes() {}

    static Lifetime lifetimeOf(Object owner) {
        Lifetime existing = existing(owner);
        if (existing != null) {
            return existing;
        }
        Lifetime lifetime = new Lifetime(owner);
        Map<Object, Object> properties = propertiesOf(owner);
        if (properties != null) {
            properties.put(KEY, lifetime);
        } else if (owner instanceof Dialog<?> || owner instanceof XYChart.Series<?, ?>) {
            WeakLifetimes.put(owner, lifetime);
        } else {
            throw new IllegalArgumentException("A " + owner.getClass().getName()
                    + " is never showing, so it cannot own a binding: use the node or window that it belongs to");
        }
        watch(owner, lifetime);
        return lifetime;
    }

    static @Nullable Lifetime existing(Object owner) {
        if (owner instanceof Node node && !node.hasProperties()) {
            return null;
        }
        Map<Object, Object> properties = propertiesOf(owner);
        return properties != null ? (Lifetime) properties.get(KEY) : WeakLifetimes.get(owner);
    }

    static @Nullable Map<Object, Object> propertiesOf(Object owner) {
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
        }
        return owner instanceof TableColumnBase<?, ?> column ? column.getProperties() : null;
    }

    private static void watch(Object owner, Lifetime lifetime) {
        if (owner instanceof Node node) {
            follow(lifetime, node.sceneProperty());
        } else if (owner instanceof Scene scene) {
            follow(lifetime, scene.windowProperty());
        } else if (owner instanceof Window window) {
            // The event comes before the window takes its size from its content; the listener comes after.
            window.addEventFilter(WindowEvent.WINDOW_SHOWING, event -> lifetime.review());
            window.showingProperty().addListener((property, was, is) -> lifetime.review());
            lifetime.review();
            if (window instanceof ContextMenu menu) {
                MenuContainerLink.watch(menu, lifetime);
            }
        } else if (owner instanceof Tab tab) {
            follow(lifetime, tab.tabPaneProperty());
        } else if (owner instanceof MenuItem item) {
            MenuContainerLink.watch(item, lifetime);
        } else if (owner instanceof TableColumn<?, ?> column) {
            follow(lifetime, column.tableViewProperty());
        } else if (owner instanceof TreeTableColumn<?, ?> column) {
            follow(lifetime, column.treeTableViewProperty());
        } else if (owner instanceof Dialog<?> dialog) {
            follow(lifetime, dialog.dialogPaneProperty());
        } else if (owner instanceof XYChart.Series<?, ?> series) {
            follow(lifetime, series.chartProperty());
        }
    }

    private static void follow(Lifetime lifetime, ObservableValue<?> container) {
        container.addListener(property -> lifetime.follow(container.getValue()));
        lifetime.follow(container.getValue());
    }
}
