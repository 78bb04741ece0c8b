package reatom.javafx.view;

import java.util.ArrayList;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import reatom.core.Disposable;
import reatom.javafx.lifetime.OwnerTree;
import reatom.javafx.quirk.KeyPlatform;

/** Listens to menus themselves. The system menu bar of macOS sends no event to a window: it only calls {@link MenuItem#fire}. */
public final class Menus {
    private Menus() {}

    /** Runs {@code before} ahead of each action and each opening of the menus that the user can reach from {@code scene}. */
    public static Disposable beforeUse(Scene scene, Runnable before) {
        return filter(ownersAround(scene), event -> {
            if (event instanceof ActionEvent || event.getEventType() == Menu.ON_SHOWING) {
                before.run();
            }
        });
    }

    /**
     * Stops the action of the system menu's item whose accelerator is {@code pressed}, a key that has been dealt with. JavaFX 21
     * hands even a consumed key on to that menu. Later versions do not, so this also ends when a menu opens.
     */
    static Disposable ignoreEcho(Scene scene, KeyEvent pressed) {
        List<Object> parts = new ArrayList<>();
        for (Object owner : ownersAround(scene)) {
            if (owner instanceof MenuBar bar && bar.isUseSystemMenuBar()) {
                parts.addAll(OwnerTree.below(bar));
            }
        }
        boolean[] due = {true};
        return filter(parts, event -> {
            if (event.getEventType() == Menu.ON_SHOWING) {
                due[0] = false;
            } else if (due[0] && event instanceof ActionEvent && event.getTarget() instanceof MenuItem item) {
                KeyCombination keys = item.getAccelerator();
                if (keys != null && KeyPlatform.of(scene).matches(keys, pressed)) {
                    due[0] = false;
                    event.consume();
                }
            }
        });
    }

    private static Disposable filter(List<Object> owners, EventHandler<Event> filter) {
        List<MenuItem> items = owners.stream()
                .filter(MenuItem.class::isInstance)
                .map(MenuItem.class::cast)
                .toList();
        items.forEach(item -> item.addEventFilter(Event.ANY, filter));
        return () -> items.forEach(item -> item.removeEventFilter(Event.ANY, filter));
    }

    /** The system menu bar of a window stays while a window that it owns has the focus. */
    private static List<Object> ownersAround(Scene scene) {
        List<Object> owners = new ArrayList<>(OwnerTree.below(scene.getRoot()));
        if (scene.getWindow() instanceof Stage stage
                && stage.getOwner() != null
                && stage.getOwner().getScene() != null) {
            owners.addAll(ownersAround(stage.getOwner().getScene()));
        }
        return owners;
    }
}
