package reatom.javafx.lifetime;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;

/**
 * Links a menu item or a context menu to what it is in. An item in a closed menu has to be live, since its accelerator
 * works and a menu's title is on the screen. An item knows its menu and its popup, but JavaFX keeps no link to the
 * <i>anchor</i>: the bar, button, control, tab or column that offers it. {@link MenuSearch} finds that.
 */
final class MenuContainerLink {
    private final Object menu;
    private final Lifetime lifetime;
    private @Nullable Object anchor;

    private MenuContainerLink(Object menu, Lifetime lifetime) {
        this.menu = menu;
        this.lifetime = lifetime;
        requireNonNull(OwnerLifetimes.propertiesOf(menu)).put(MenuContainerLink.class, this);
        // Several anchors may share a menu, and another may still be showing.
        lifetime.onLeaving(() -> {
            if (anchor != null) {
                MenuSearch.runLater();
            }
        });
        MenuSearch.runLater();
    }

    static void watch(ContextMenu menu, Lifetime lifetime) {
        MenuSearch.expect(new MenuContainerLink(menu, lifetime));
    }

    static void watch(MenuItem item, Lifetime lifetime) {
        MenuContainerLink place = new MenuContainerLink(item, lifetime);
        ChangeListener<Object> moved = (property, was, is) -> {
            MenuSearch.runLater();
            place.follow();
        };
        item.parentMenuProperty().addListener(moved);
        item.parentPopupProperty().addListener(moved);
        // An accelerator validates an item only if it has a handler. That is the last chance to find it.
        item.addEventHandler(MenuItem.MENU_VALIDATION_EVENT, event -> {
            if (!lifetime.isShowing()) {
                MenuSearch.run();
            }
        });
        if (item.getOnMenuValidation() == null) {
            item.setOnMenuValidation(event -> {});
        }
        if (item instanceof Menu menu) {
            MenuSearch.expect(place);
            if (!menu.getItems().isEmpty()) {
                // A bar's menu hears nothing when the bar is shown, but its items get a popup.
                Lifetime.of(menu.getItems().get(0));
            }
        }
        place.follow();
    }

    /** Returns null unless {@code owner} is a menu item or context menu with a lifetime. */
    static @Nullable MenuContainerLink of(Object owner) {
        Map<Object, Object> properties =
                owner instanceof MenuItem || owner instanceof ContextMenu ? OwnerLifetimes.propertiesOf(owner) : null;
        return properties == null ? null : (MenuContainerLink) properties.get(MenuContainerLink.class);
    }

    /** Takes {@code candidate} as the anchor, unless there is one that is showing. */
    void offeredBy(Object candidate) {
        if (anchor == null || (anchor != candidate && !Lifetime.of(anchor).isShowing())) {
            anchor = candidate;
            follow();
        }
    }

    void droppedBy(Object former) {
        if (anchor == former) {
            anchor = null;
            follow();
        }
    }

    /** Returns whether it has work of its own, which waits for an anchor to be found. */
    boolean isLost() {
        return anchor == null
                && lifetime.isWaiting()
                && !(menu instanceof MenuItem item && (item.getParentMenu() != null || item.getParentPopup() != null));
    }

    /** Returns whether it may be on the screen while it is closed, as a bar's menu is. */
    boolean hasTitle() {
        return menu instanceof Menu;
    }

    private void follow() {
        if (menu instanceof MenuItem item) {
            lifetime.follow(anchor, item.getParentMenu(), item.getParentPopup());
        } else {
            lifetime.follow(anchor);
        }
    }
}
