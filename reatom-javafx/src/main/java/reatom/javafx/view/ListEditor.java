package reatom.javafx.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.chart.PieChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Accordion;
import javafx.scene.control.Tab;
import javafx.scene.control.TitledPane;

/** Edits an observable list. Its subclasses do so in the ways that some of JavaFX's controls need. */
class ListEditor<E> {
    private static final int FEW = 32;

    final ObservableList<E> list;

    ListEditor(ObservableList<E> list) {
        this.list = list;
    }

    /** {@code restore} puts back an element that the user took out, if it still has its row. */
    @SuppressWarnings("unchecked") // The sample shows what the list holds.
    static <E> ListEditor<E> of(Object owner, ObservableList<E> list, E sample, Consumer<Object> restore) {
        if (sample instanceof Tab) {
            return (ListEditor<E>) new TabListEditor((ObservableList<Tab>) list, restore);
        }
        if (sample instanceof TitledPane && owner instanceof Accordion accordion) {
            return (ListEditor<E>) new AccordionListEditor(accordion, (ObservableList<TitledPane>) list);
        }
        return sample instanceof XYChart.Series || sample instanceof XYChart.Data || sample instanceof PieChart.Data
                ? new ChartListEditor<>(owner, list)
                : new ListEditor<>(list);
    }

    /** Notes an element as a row has made it, before it is used. */
    void rendered(E element) {}

    /** Returns whether {@code shown} has taken on the state of {@code next}, and so stays in the list in its place. */
    boolean absorb(E shown, E next) {
        return false;
    }

    /** Returns whether {@link #replace} carries something over that a removal and an addition would lose. */
    boolean carriesState() {
        return false;
    }

    void add(int index, List<E> elements) {
        list.addAll(index, elements);
    }

    void remove(int from, int to) {
        list.remove(from, to);
    }

    void replace(int index, E element) {
        list.set(index, element);
    }

    void removeAll(Set<E> gone) {
        if (gone.size() > FEW && gone.iterator().next() instanceof Node) {
            // JavaFX takes quadratic time to remove scattered children, and linear time for a run at the end.
            List<E> goneLast = new ArrayList<>(list);
            goneLast.removeIf(gone::contains);
            int kept = goneLast.size();
            list.stream().filter(gone::contains).forEach(goneLast::add);
            list.setAll(goneLast);
            list.remove(kept, list.size());
        } else {
            list.removeAll(gone);
        }
    }

    /** Puts the same elements in another order. A parent takes this as a permutation, and a menu would ignore a real one. */
    void reorder(List<E> ordered) {
        list.setAll(ordered);
    }
}
