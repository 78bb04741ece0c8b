package reatom.javafx.collection;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.WeakListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.transformation.TransformationList;
import javafx.scene.Node;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.PieChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory.ListSpinnerValueFactory;
import javafx.scene.control.TableView;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.javafx.collection.CollectionListeners.Kind;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.lifetime.OwnerTree;

/**
 * Guesses the owners of a list that was given none. All that we assume of JavaFX's insides for that is here, and {@code
 * GuessedOwnersTest} fails when it no longer holds.
 *
 * <p>Stock controls never remove their listeners, and JavaFX keeps no link from a list to its controls or its views. So a
 * listener is judged by the class that adds it, and the windows are searched whenever a list may have been given to a
 * control. What is not recognised keeps the atom connected and gets the safest events.
 */
final class GuessedOwners {
    private static final StackWalker STACK = StackWalker.getInstance();
    private static final Set<String> OUR_FRAMES = Set.of(GuessedOwners.class.getName(), AtomList.class.getName());
    private static final List<String> CONTROL_CODE = List.of(
            "javafx.scene.control.", "javafx.scene.chart.", "com.sun.javafx.scene.control.", "reatom.javafx.control.");
    private static final AtomicBoolean SEARCH_DUE = new AtomicBoolean();
    private static final AtomicBoolean WATCHING_WINDOWS = new AtomicBoolean();

    private final CollectionSubscription<?, ?> subscription;

    /** The views of the list that a control was found behind. */
    private final List<WeakReference<List<?>>> views = new ArrayList<>();

    private boolean found;

    GuessedOwners(CollectionSubscription<?, ?> subscription) {
        this.subscription = subscription;
        subscription.neededAnyway(this::hasOtherListeners);
    }

    /** Judges a listener that is being added to an {@link AtomList}. */
    static Kind kindOf(Object listener) {
        String caller = STACK.walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .filter(name -> !OUR_FRAMES.contains(name))
                        .findFirst())
                .orElse("");
        if (CONTROL_CODE.stream().anyMatch(caller::startsWith)) {
            return Kind.CONTROL;
        } else if (caller.startsWith("javafx.collections.transformation.")) {
            return Kind.VIEW;
        }
        return caller.startsWith("javafx.") || caller.startsWith("com.sun.") || listener instanceof WeakListener
                ? Kind.WRAPPER
                : Kind.PLAIN;
    }

    private boolean hasOtherListeners() {
        CollectionListeners<?> listeners = subscription.listeners;
        views.removeIf(view -> view.refersTo(null));
        return !found
                || listeners.count(Kind.PLAIN) + listeners.count(Kind.WRAPPER) > 0
                || listeners.count(Kind.VIEW) > views.size();
    }

    /** Behind a view, a control that has begun to show gives no other sign than that it reads. */
    void wasRead() {
        if (!SEARCH_DUE.get()
                && !subscription.hasShowingOwner()
                && subscription.listeners.count(Kind.CONTROL) + subscription.listeners.count(Kind.VIEW) > 0) {
            searchLater();
        }
    }

    static void searchLater() {
        if (FxThread.hasStarted() && SEARCH_DUE.compareAndSet(false, true)) {
            if (FxThread.isHere()) {
                watchWindows();
            }
            FxThread.later(GuessedOwners::searchIfDue);
        }
    }

    static void searchIfDue() {
        if (SEARCH_DUE.get() && FxThread.isHere()) {
            SEARCH_DUE.set(false);
            watchWindows();
            List.copyOf(Window.getWindows()).forEach(GuessedOwners::search);
        }
    }

    private static void watchWindows() {
        if (WATCHING_WINDOWS.compareAndSet(false, true)) {
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    List.copyOf(change.getAddedSubList()).forEach(GuessedOwners::search);
                    List.copyOf(change.getRemoved()).forEach(GuessedOwners::search);
                }
            });
        }
    }

    private static void search(Window window) {
        if (window.getScene() == null) {
            return;
        }
        for (Object part : OwnerTree.below(window.getScene().getRoot())) {
            if (part instanceof Node node) {
                tie(node);
            }
        }
    }

    /** Makes a stock control an owner of the lists that it shows, now and after it gets others. */
    static void tie(Node node) {
        List<ObservableValue<? extends List<?>>> properties = itemsOf(node);
        if (properties.isEmpty()) {
            return;
        }
        if (node.hasProperties() && node.getProperties().get(OwnedLists.class) instanceof OwnedLists owned) {
            owned.review();
        } else if (properties.stream().anyMatch(items -> sourceOf(items.getValue()) != null)) {
            OwnedLists owned = new OwnedLists(node);
            node.getProperties().put(OwnedLists.class, owned);
            properties.get(0).addListener(changed -> owned.review());
            owned.review();
        }
    }

    /** Returns the properties in which a node keeps the lists that it shows, its own first. */
    static List<ObservableValue<? extends List<?>>> itemsOf(Object node) {
        if (node instanceof ListView<?> list) {
            return List.of(list.itemsProperty());
        } else if (node instanceof TableView<?> table) {
            return List.of(table.itemsProperty());
        } else if (node instanceof ComboBox<?> box) {
            return List.of(box.itemsProperty());
        } else if (node instanceof ChoiceBox<?> box) {
            return List.of(box.itemsProperty());
        } else if (node instanceof Spinner<?> spinner
                && spinner.getValueFactory() instanceof ListSpinnerValueFactory<?> values) {
            return List.of(values.itemsProperty());
        } else if (node instanceof PieChart chart) {
            return List.of(chart.dataProperty());
        } else if (node instanceof CategoryAxis axis) {
            return List.of(new ReadOnlyObjectWrapper<>(axis.getCategories()));
        } else if (node instanceof XYChart<?, ?> chart) {
            List<ObservableValue<? extends List<?>>> all = new ArrayList<>();
            all.add(chart.dataProperty());
            if (chart.getData() != null) {
                chart.getData().forEach(series -> all.add(series.dataProperty()));
            }
            return all;
        }
        return List.of();
    }

    /** Returns the list of an atom that {@code items} is, or is a view of. */
    static @Nullable AtomList<?> sourceOf(@Nullable List<?> items) {
        if (items instanceof TransformationList<?, ?> view) {
            return sourceOf(view.getSource());
        }
        return items instanceof AtomList<?> list ? list : null;
    }

    private Disposable hold(Node node, List<?> items, AtomList<?> list) {
        List<?> nearest = items;
        while (nearest instanceof TransformationList<?, ?> view && view.getSource() instanceof TransformationList) {
            nearest = view.getSource();
        }
        List<?> view = nearest;
        if (view instanceof TransformationList && views.stream().noneMatch(known -> known.refersTo(view))) {
            views.add(new WeakReference<>(view));
        }
        found = true;
        if (node instanceof Control control) {
            list.controls.add(control);
        }
        Disposable holding =
                subscription.context.detached(() -> Lifetime.of(node).whileShowing(() -> {
                    Reatom.onCleanup(GuessedOwners::searchLater);
                    subscription.ownerShows();
                }));
        if (!Lifetime.of(node).isShowing()) {
            subscription.review();
        }
        return () -> {
            list.controls.remove(node);
            holding.dispose();
        };
    }

    /** The lists that one node owns. */
    private static final class OwnedLists {
        private final Node node;
        private final IdentityHashMap<List<?>, Disposable> held = new IdentityHashMap<>(2);

        OwnedLists(Node node) {
            this.node = node;
        }

        void review() {
            IdentityHashMap<List<?>, Boolean> shown = new IdentityHashMap<>(2);
            for (ObservableValue<? extends List<?>> property : itemsOf(node)) {
                List<?> items = property.getValue();
                if (items != null) {
                    shown.put(items, true);
                }
            }
            for (List<?> items : new ArrayList<>(held.keySet())) {
                Disposable ended = shown.containsKey(items) ? null : held.remove(items);
                if (ended != null) {
                    ended.dispose();
                }
            }
            for (List<?> items : shown.keySet()) {
                AtomList<?> list = sourceOf(items);
                GuessedOwners guess = list == null ? null : list.guessedOwners;
                // Noted first, since to connect the list may start another search.
                if (list != null
                        && guess != null
                        && !guess.subscription.context.isClosed()
                        && held.putIfAbsent(items, () -> {}) == null) {
                    held.put(items, guess.hold(node, items, list));
                }
            }
        }
    }
}
