package reatom.javafx.list;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.transformation.TransformationList;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Ties an atom's list to the lifetime of the controls that show it. JavaFX keeps no link from a list to its controls, so
 * the showing windows are searched whenever a list may have been given to one.
 */
final class ControlSearch {
    private static final AtomicBoolean DUE = new AtomicBoolean();
    private static final AtomicBoolean WATCHING_WINDOWS = new AtomicBoolean();

    private ControlSearch() {}

    static boolean isDue() {
        return DUE.get();
    }

    static void runLater() {
        if (FxThread.hasStarted() && DUE.compareAndSet(false, true)) {
            if (FxThread.isHere()) {
                watchWindows();
            }
            FxThread.later(ControlSearch::runIfDue);
        }
    }

    static void runIfDue() {
        if (DUE.get() && FxThread.isHere()) {
            DUE.set(false);
            watchWindows();
            List.copyOf(Window.getWindows()).forEach(ControlSearch::search);
        }
    }

    private static void watchWindows() {
        if (WATCHING_WINDOWS.compareAndSet(false, true)) {
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    List.copyOf(change.getAddedSubList()).forEach(ControlSearch::search);
                    List.copyOf(change.getRemoved()).forEach(ControlSearch::search);
                }
            });
        }
    }

    private static void search(Window window) {
        if (window.getScene() != null) {
            search(window.getScene().getRoot());
        }
    }

    private static void search(Node node) {
        if (node instanceof ListView<?> list) {
            tie(Rows.of(list));
        } else if (node instanceof TableView<?> table) {
            tie(Rows.of(table));
        } else if (node instanceof ComboBox<?> box) {
            tie(box, box.itemsProperty());
        } else if (node instanceof ChoiceBox<?> box) {
            tie(box, box.itemsProperty());
        }
        if (node instanceof Parent parent) {
            List.copyOf(parent.getChildrenUnmodifiable()).forEach(ControlSearch::search);
        }
    }

    static void tie(Rows<?> rows) {
        tie(rows.control, rows.items);
    }

    static void tie(Control control, ObservableValue<? extends List<?>> items) {
        if (sourceOf(items.getValue()) != null && control.getProperties().put(ControlSearch.class, true) == null) {
            Runnable retie =
                    () -> Lifetime.of(control).claim(ControlSearch.class, () -> hold(control, items.getValue()));
            items.addListener(changed -> retie.run());
            retie.run();
        }
    }

    private static Disposable hold(Control control, @Nullable List<?> items) {
        AtomList<?> list = sourceOf(items);
        if (list == null || list.audience.context.isClosed()) {
            return () -> {};
        }
        list.controls.add(control);
        list.audience.controlFound(Lifetime.of(control).isShowing());
        Disposable holding =
                list.audience.context.detached(() -> Lifetime.of(control).whileShowing(list.audience::controlShows));
        return () -> {
            list.controls.remove(control);
            holding.dispose();
        };
    }

    private static @Nullable AtomList<?> sourceOf(@Nullable List<?> items) {
        if (items instanceof TransformationList<?, ?> view) {
            return sourceOf(view.getSource());
        }
        return items instanceof AtomList<?> list ? list : null;
    }
}
