package reatom.javafx.lifetime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import reatom.javafx.quirk.WindowSearch;

/** Searches the showing windows for the anchors of menus, whenever a menu may have found one. */
final class MenuSearch {
    private static final WindowSearch WINDOWS = new WindowSearch(MenuSearch::search);

    /** The menus that give no sign when they are put somewhere, and may have no item to give one. */
    private static final Set<MenuContainerLink> EXPECTED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private MenuSearch() {}

    static void expect(MenuContainerLink place) {
        EXPECTED.add(place);
    }

    static void runLater() {
        if (FxThread.hasStarted()) {
            WINDOWS.runLater();
        }
    }

    static void run() {
        WINDOWS.run();
    }

    private static void search(Window window) {
        if (window.getProperties().put(MenuSearch.class, true) == null) {
            window.sceneProperty().addListener((property, was, is) -> runLater());
        }
        Scene scene = window.getScene();
        if (scene == null || !window.isShowing()) {
            return;
        }
        if (scene.getProperties().put(MenuSearch.class, true) == null) {
            scene.addPreLayoutPulseListener(() -> runIfLost(MenuContainerLink::hasTitle));
            scene.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> runIfLost(place -> true));
            scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> runIfLost(place -> true));
        }
        OwnerTree.below(scene.getRoot()).forEach(MenuSearch::visit);
    }

    private static void runIfLost(Predicate<MenuContainerLink> matters) {
        if (!EXPECTED.isEmpty()
                && new ArrayList<>(EXPECTED).stream().anyMatch(place -> place.isLost() && matters.test(place))) {
            run();
        }
    }

    private static void visit(Object owner) {
        List<Observable> slots = OwnerTree.menuSlotsOf(owner);
        boolean plain = slots.size() == 1 && owner instanceof Control control && control.getContextMenu() == null;
        if (slots.isEmpty() || plain) {
            return;
        }
        Map<Object, Object> properties = requireNonNull(OwnerLifetimes.propertiesOf(owner));
        if (!(properties.get(Anchor.class) instanceof Anchor)) {
            Anchor anchor = new Anchor(owner);
            properties.put(Anchor.class, anchor);
            slots.forEach(slot -> slot.addListener(anchor));
        }
        ((Anchor) requireNonNull(properties.get(Anchor.class))).update();
    }

    /** Tells the menus in an owner's slots that they are there, and when they no longer are. */
    private static final class Anchor implements InvalidationListener {
        private final Object owner;
        private List<MenuContainerLink> offered = List.of();

        Anchor(Object owner) {
            this.owner = owner;
        }

        @Override
        public void invalidated(Observable slot) {
            if (FxThread.isHere()) {
                update();
            }
            runLater();
        }

        void update() {
            List<MenuContainerLink> before = offered;
            offered = OwnerTree.partsOf(owner).stream()
                    .map(MenuContainerLink::of)
                    .filter(Objects::nonNull)
                    .toList();
            Set<MenuContainerLink> kept = new HashSet<>(offered);
            before.stream().filter(place -> !kept.contains(place)).forEach(place -> place.droppedBy(owner));
            offered.forEach(place -> place.offeredBy(owner));
        }
    }
}
