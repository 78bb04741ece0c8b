package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;

/** The order that the user gives to the rows of a forEach lasts until the items themselves change their order. */
class DraggedOrderTest extends ListTestBase {
    private final ListAtom<Item> rows = listAtom(List.of());

    @Test
    void tabsKeepIt() {
        TabPane pane = new TabPane(new Tab("home"));
        forEach(
                pane,
                TabPane::getTabs,
                rows,
                Item::id,
                row -> new Tab(row.get().id() + ":" + row.get().text()));
        shown(pane);
        holdsFor(
                pane.getTabs(),
                Tab::getText,
                order -> FXCollections.sort(pane.getTabs(), Comparator.comparing(order::indexOf)));
    }

    @Test
    void columnsKeepItAlsoWithoutChangeRecords() {
        TableView<String> table = new TableView<>();
        table.getColumns().add(new TableColumn<>("home"));
        forEach(
                table,
                TableView::getColumns,
                () -> new ArrayList<>(rows.get()),
                Item::id,
                row -> new TableColumn<String, String>(
                        row.get().id() + ":" + row.get().text()));
        shown(table);
        holdsFor(table.getColumns(), TableColumn::getText, table.getColumns()::setAll);
    }

    @Test
    void nodesKeepIt() {
        VBox box = inWindow(new Label("home"));
        forEach(
                box,
                rows,
                Item::id,
                row -> new Label(row.get().id() + ":" + row.get().text()));
        holdsFor(box.getChildren(), node -> ((Label) node).getText(), box.getChildren()::setAll);
    }

    private <E> void holdsFor(List<E> elements, Function<E, String> text, Consumer<List<E>> drag) {
        Supplier<List<String>> ids = () -> elements.stream()
                .map(text)
                .map(each -> each.replaceAll(":.*", ""))
                .toList();
        Random random = new Random(1);
        rows.set(items(5));
        for (int id = 100; id < 250; id++) {
            List<E> order = new ArrayList<>(elements);
            order.add(random.nextInt(order.size()), order.remove(random.nextInt(order.size())));
            drag.accept(order);
            List<String> expected = new ArrayList<>(ids.get());
            int size = rows.get().size();
            int index = random.nextInt(size);
            String other = String.valueOf(rows.get().get(index).id());
            switch (size > 7 ? 0 : random.nextInt(size > 3 ? 0 : 1, 5)) {
                case 0 -> {
                    rows.removeAt(index);
                    expected.remove(other);
                }
                case 1 -> {
                    rows.add(new Item(id, "last"));
                    expected.add(expected.size() - (expected.get(size).equals("home") ? 1 : 0), String.valueOf(id));
                }
                case 2 -> {
                    rows.add(index, new Item(id, "between"));
                    assertThat(ids.get()).contains(String.valueOf(id));
                    expected.add(ids.get().indexOf(String.valueOf(id)), String.valueOf(id));
                }
                case 3 -> rows.replace(index, new Item(rows.get().get(index).id(), "edit " + id));
                default -> {
                    rows.move(0, size - 1);
                    expected = new ArrayList<>(rows.get().stream()
                            .map(item -> String.valueOf(item.id()))
                            .toList());
                    expected.add(ids.get().indexOf("home"), "home");
                }
            }
            assertThat(ids.get()).as("step %d", id).isEqualTo(expected);
        }
    }
}
