package reatom.javafx.view;

import javafx.collections.ObservableList;
import javafx.scene.control.Accordion;
import javafx.scene.control.TitledPane;

/** Edits the panes of an accordion, and keeps a row expanded when it is rendered again. */
final class AccordionListEditor extends ListEditor<TitledPane> {
    private final Accordion accordion;

    AccordionListEditor(Accordion accordion, ObservableList<TitledPane> list) {
        super(list);
        this.accordion = accordion;
    }

    @Override
    boolean carriesState() {
        return true;
    }

    @Override
    void replace(int index, TitledPane pane) {
        boolean expanded = list.get(index).equals(accordion.getExpandedPane());
        list.set(index, pane);
        if (expanded && !accordion.expandedPaneProperty().isBound()) {
            accordion.setExpandedPane(pane);
        }
    }
}
