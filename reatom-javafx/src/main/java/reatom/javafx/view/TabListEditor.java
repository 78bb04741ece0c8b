package reatom.javafx.view;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** Edits a list of tabs, and keeps the selection with its row. */
final class TabListEditor extends ListEditor<Tab> {
    TabListEditor(ObservableList<Tab> list) {
        super(list);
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
