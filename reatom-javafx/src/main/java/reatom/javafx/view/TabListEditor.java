package reatom.javafx.view;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import reatom.javafx.lifetime.FxThread;

/** Edits a list of tabs, and keeps the selection with its row. */
final class TabListEditor extends ListEditor<Tab> {
    private final Consumer<Object> restore;

    TabListEditor(ObservableList<Tab> list, Consumer<Object> restore) {
        super(list);
        this.restore = restore;
    }

    /** The items have the last word. A tab's own handlers, which may remove its item, run before it is put back. */
    @Override
    void rendered(Tab tab) {
        if (tab.getProperties().put(TabListEditor.class, this) != this) {
            tab.tabPaneProperty().addListener((property, was, is) -> {
                if (is == null && FxThread.hasStarted() && FxThread.isHere()) {
                    FxThread.later(() -> {
                        if (tab.getTabPane() == null) {
                            restore.accept(tab);
                        }
                    });
                }
            });
        }
    }

    @Override
    boolean carriesState() {
        return true;
    }

    /** The old tab goes last, so that no third one is selected on the way. */
    @Override
    void replace(int index, Tab tab) {
        Tab old = list.get(index);
        TabPane pane = old.getTabPane();
        list.add(index + 1, tab);
        if (pane != null && old.isSelected()) {
            pane.getSelectionModel().select(tab);
        }
        list.remove(index);
    }

    /** The skin puts its headers in order only for a real permutation, and that takes the content out for a moment. */
    @Override
    void reorder(List<Tab> ordered) {
        TabPane pane = list.get(0).getTabPane();
        Tab selected = list.stream().filter(Tab::isSelected).findFirst().orElse(null);
        Node focused =
                pane == null || pane.getScene() == null ? null : pane.getScene().getFocusOwner();
        IdentityHashMap<Tab, Integer> places = new IdentityHashMap<>();
        ordered.forEach(tab -> places.put(tab, places.size()));
        FXCollections.sort(list, Comparator.comparing(tab -> places.getOrDefault(tab, 0)));
        if (pane != null && selected != null) {
            pane.getSelectionModel().select(selected);
        }
        if (focused != null) {
            focused.requestFocus();
        }
    }
}
