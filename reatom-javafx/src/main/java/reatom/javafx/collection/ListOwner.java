package reatom.javafx.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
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
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Lifetime;

/** Makes a stock control or chart an owner of the atoms' lists that it shows, directly or through a view. */
final class ListOwner {
    private final Node node;
    private final IdentityHashMap<List<?>, Disposable> held = new IdentityHashMap<>(2);

    private ListOwner(Node node) {
        this.node = node;
    }

    /** Makes {@code node} an owner of the lists that it has now, and of those that it gets later. */
    static void tie(Node node) {
        List<ObservableValue<? extends List<?>>> properties = itemsOf(node);
        if (node.hasProperties() && node.getProperties().get(ListOwner.class) instanceof ListOwner owner) {
            owner.review();
        } else if (properties.stream().anyMatch(items -> sourceOf(items.getValue()) != null)) {
            ListOwner owner = new ListOwner(node);
            node.getProperties().put(ListOwner.class, owner);
            properties.get(0).addListener(changed -> owner.review());
            owner.review();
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

    /** Takes the new lists before it lets go of the old ones, which may read the same atoms. */
    private void review() {
        Set<List<?>> shown = Collections.newSetFromMap(new IdentityHashMap<>(2));
        for (ObservableValue<? extends List<?>> property : itemsOf(node)) {
            List<?> items = property.getValue();
            AtomList<?> list = sourceOf(items);
            // Noted first, since to connect the list may start another review.
            if (list != null && list.takesOwners() && shown.add(items) && held.putIfAbsent(items, () -> {}) == null) {
                held.put(items, hold(items, list));
            }
        }
        for (List<?> items : new ArrayList<>(held.keySet())) {
            Disposable ended = shown.contains(items) ? null : held.remove(items);
            if (ended != null) {
                ended.dispose();
            }
        }
    }

    private Disposable hold(List<?> items, AtomList<?> list) {
        if (node instanceof Control control) {
            list.controls.add(control);
        }
        Disposable holding = list.subscription.context.detached(() -> Lifetime.of(node)
                .whileShowing(List.of(list.subscription.atom), () -> {
                    list.subscription.ownerShows(true);
                    list.guess(GuessedOwners::ownerShows);
                }));
        list.guess(guess -> guess.found(items));
        return () -> {
            list.controls.remove(node);
            holding.dispose();
        };
    }
}
