package reatom.javafx.collection;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.transformation.TransformationList;
import javafx.scene.Node;
import javafx.stage.Window;
import reatom.core.Reatom;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.OwnerTree;
import reatom.javafx.quirk.ListenerKind;
import reatom.javafx.quirk.WindowSearch;

/**
 * Finds the controls that were given an atom's list with {@code setItems}, and so were never named as its owners.
 *
 * <p>Stock controls never remove their listeners, and JavaFX keeps no link from a list to its controls or its views. So the
 * windows are searched whenever a list may have been given to a control. {@code GuessedOwnersTest} fails when that no longer
 * finds them.
 */
final class GuessedOwners {
    private static final WindowSearch WINDOWS = new WindowSearch(GuessedOwners::search);

    private final CollectionSubscription<?, ?> subscription;

    /** The views of the list that a control was found behind. */
    private final List<WeakReference<List<?>>> views = new ArrayList<>();

    private boolean found;

    GuessedOwners(CollectionSubscription<?, ?> subscription) {
        this.subscription = subscription;
    }

    /** Returns whether the list has listeners that no control that was found accounts for. */
    boolean hasOtherListeners() {
        CollectionListeners<?> listeners = subscription.listeners;
        views.removeIf(view -> view.refersTo(null));
        return !found
                || listeners.count(ListenerKind.PLAIN) + listeners.count(ListenerKind.WRAPPER) > 0
                || listeners.count(ListenerKind.VIEW) > views.size();
    }

    /** Behind a view, a control that has begun to show gives no other sign than that it reads. */
    void wasRead() {
        CollectionListeners<?> listeners = subscription.listeners;
        if (!WINDOWS.isDue()
                && !subscription.hasShowingOwner()
                && listeners.count(ListenerKind.CONTROL) + listeners.count(ListenerKind.VIEW) > 0) {
            searchLater();
        }
    }

    /** Notes that a control shows {@code items}, which is the list or a view of it. */
    void found(List<?> items) {
        List<?> nearest = items;
        while (nearest instanceof TransformationList<?, ?> view && view.getSource() instanceof TransformationList) {
            nearest = view.getSource();
        }
        List<?> view = nearest;
        if (view instanceof TransformationList && views.stream().noneMatch(known -> known.refersTo(view))) {
            views.add(new WeakReference<>(view));
        }
        found = true;
        // Another control may be showing the list, and not have been found yet.
        searchIfDue();
        subscription.review();
    }

    /** When that owner leaves, another control may have taken over. */
    void ownerShows() {
        Reatom.onCleanup(() -> {
            searchIfDue();
            searchLater();
        });
    }

    void searchLater() {
        if (FxThread.hasStarted()) {
            WINDOWS.runLater();
        }
    }

    void searchIfDue() {
        WINDOWS.runIfDue();
    }

    private static void search(Window window) {
        if (window.getScene() != null) {
            for (Object part : OwnerTree.below(window.getScene().getRoot())) {
                if (part instanceof Node node) {
                    ListOwner.tie(node);
                }
            }
        }
    }
}
