package reatom.javafx.lifetime;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.Observable;
import javafx.beans.value.ChangeListener;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a menu item is showing: while its popup is, or the node that offers it. An item in a closed menu has to be
 * live, since its accelerator works and a menu's title is on the screen. JavaFX keeps no link from an item to that node,
 * so the showing windows are searched whenever an item may have found a place.
 */
final class Menus {
    /** In an item's properties, the node that offers it. In that node's, the items that it was found to offer. */
    private static final Object KEY = Menus.class;

    private static final AtomicBoolean SEARCH_DUE = new AtomicBoolean();
    private static boolean watchingWindows;

    private Menus() {}

    static void watch(MenuItem item) {
        ChangeListener<Object> moved = (property, was, is) -> {
            searchLater();
            place(item, null);
        };
        item.parentMenuProperty().addListener(moved);
        item.parentPopupProperty().addListener(moved);
        // An accelerator validates an item only if it has a handler. That is the last chance to find it.
        item.addEventHandler(MenuItem.MENU_VALIDATION_EVENT, event -> searchIfLost(item));
        if (item.getOnMenuValidation() == null) {
            item.setOnMenuValidation(event -> {});
        }
        if (item instanceof Menu menu && !menu.getItems().isEmpty()) {
            // A bar's menu hears nothing when the bar is shown, but its items get a popup.
            Lifetime.of(menu.getItems().get(0));
        }
        place(item, null);
        searchLater();
    }

    private static void place(MenuItem item, @Nullable Node offeredBy) {
        if (item.getProperties().get(Owners.KEY) instanceof Lifetime lifetime) {
            item.getProperties().put(KEY, offeredBy);
            lifetime.follow(offeredBy, item.getParentPopup());
        }
    }

    private static void searchIfLost(MenuItem item) {
        if (!Lifetime.of(item).isShowing()) {
            searchWindows();
        }
    }

    private static void searchLater() {
        if (FxThread.hasStarted() && SEARCH_DUE.compareAndSet(false, true)) {
            FxThread.later(() -> {
                SEARCH_DUE.set(false);
                searchWindows();
            });
        }
    }

    private static void searchWindows() {
        if (!watchingWindows) {
            watchingWindows = true;
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    List.copyOf(change.getAddedSubList()).forEach(Menus::search);
                }
            });
        }
        List.copyOf(Window.getWindows()).forEach(Menus::search);
    }

    private static void search(Window window) {
        if (window.getScene() != null) {
            search(window.getScene().getRoot());
        }
    }

    private static void search(Parent parent) {
        if (parent instanceof Control control && !itemsOf(control).isEmpty()) {
            offer(control);
        }
        // What a bar's own buttons offer is already the bar's.
        if (!(parent instanceof MenuBar)) {
            for (Node child : List.copyOf(parent.getChildrenUnmodifiable())) {
                if (child instanceof Parent inner) {
                    search(inner);
                }
            }
        }
    }

    private static void offer(Control control) {
        Set<MenuItem> items = itemsOf(control);
        if (control.getProperties().put(KEY, new Offered(items)) instanceof Offered before) {
            before.items().stream()
                    .filter(item ->
                            !items.contains(item) && item.getProperties().get(KEY) == control)
                    .forEach(item -> place(item, null));
        } else {
            control.contextMenuProperty().addListener((Observable changed) -> offer(control));
            if (control instanceof MenuBar bar) {
                bar.getMenus().addListener((Observable changed) -> offer(control));
            }
        }
        items.forEach(item -> place(item, control));
    }

    private static Set<MenuItem> itemsOf(Control control) {
        Set<MenuItem> items = new LinkedHashSet<>();
        if (control instanceof MenuBar bar) {
            collect(bar.getMenus(), items);
        } else if (control instanceof MenuButton button) {
            collect(button.getItems(), items);
        }
        if (control.getContextMenu() != null) {
            collect(control.getContextMenu().getItems(), items);
        }
        return items;
    }

    private static void collect(List<? extends MenuItem> items, Set<MenuItem> into) {
        for (MenuItem item : items) {
            into.add(item);
            if (item instanceof Menu menu) {
                collect(menu.getItems(), into);
            }
        }
    }

    private record Offered(Set<MenuItem> items) {}
}
