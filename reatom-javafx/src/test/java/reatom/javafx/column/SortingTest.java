package reatom.javafx.column;

import static org.assertj.core.api.Assertions.*;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.*;
import static reatom.javafx.ReatomFx.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;
import reatom.javafx.collection.ObservableListTest;

class SortingTest extends ListTestBase {
    private final TableView<Item> table = new TableView<>();
    private final TableColumn<Item, Integer> parity = addColumn(table, "Parity", item -> item.id() % 2);
    private final TableColumn<Item, String> text =
            addColumn(table, "Text", item -> item.text().isEmpty() ? null : item.text());
    private final ListAtom<Item> atom = listAtom(List.of());

    @Test
    void theOrderIsThatOfAPlainTable() {
        Random random = new Random(5);
        List<String> words = List.of("", "apple", "Apple", "\u00c4pfel", "b", "B c", "bc", "zebra", "Zoo", "10", "9");
        bindItems(table, atom, Item::id);
        shown(table);
        List<List<TableColumn<Item, ?>>> orders = List.of(List.of(text), List.of(parity, text), List.of(parity));
        for (int id = 0; id < 60; id++) {
            table.getSortOrder().setAll(orders.get(random.nextInt(3)));
            text.setSortType(random.nextBoolean() ? TableColumn.SortType.ASCENDING : TableColumn.SortType.DESCENDING);
            atom.add(new Item(id, words.get(random.nextInt(words.size()))));
            Item extra = new Item(-1 - id, words.get(random.nextInt(words.size())));
            ObservableListTest.edit(atom, random, () -> extra);
            assertThat(table.getItems())
                    .isEqualTo(atom.get().stream().sorted(table.getComparator()).toList());
        }
    }

    @Test
    void aFunctionGivesTheItemsOfAListOrASortedTableWhileItIsShowing() {
        Atom<Integer> count = atom(2);
        ListView<Item> list = new ListView<>();
        bindItems(list, () -> items(count.get()), Item::id);
        bindItems(table, () -> items(count.get()), Item::id);
        table.getSortOrder().add(parity);
        List<Stage> stages = List.of(shown(list), shown(table));
        count.set(3);
        assertThat(list.getItems()).extracting(Item::id).containsExactly(0, 1, 2);
        assertThat(table.getItems()).extracting(Item::id).containsExactly(0, 2, 1);
        stages.forEach(Stage::hide);
        nextEvent();
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void theHeadersSortOtherItemsThatFollowBoundOnes() {
        atom.set(items(3));
        bindItems(table, atom, Item::id);
        bindItems(table, atom, Item::id);
        shown(table);
        ObservableList<Item> bound = table.getItems();
        table.setItems(FXCollections.observableArrayList(items(4)));
        table.getSortOrder().add(parity);
        assertThat(table.getItems()).extracting(Item::id).containsExactly(0, 2, 1, 3);
        table.setItems(bound.filtered(item -> true));
        table.getSortOrder().add(parity);
        assertThat(table.getItems()).extracting(Item::id).containsExactly(0, 2, 1);
    }

    @Test
    void aTablesOwnSortPolicyAppliesToOtherItems() {
        List<Integer> sizes = new ArrayList<>();
        table.setSortPolicy(sorted -> sizes.add(sorted.getItems().size()));
        bindItems(table, atom, Item::id);
        table.setItems(FXCollections.observableArrayList(items(4)));
        table.getSortOrder().add(parity);
        assertThat(sizes).endsWith(4);
    }

    @Test
    void aColumnsOwnComparatorCounts() {
        atom.set(List.of(new Item(0, "aaa"), new Item(1, "z")));
        table.getSortOrder().add(text);
        bindItems(table, atom, Item::id);
        shown(table);
        assertThat(table.getItems()).extracting(Item::id).containsExactly(0, 1);
        text.setComparator(Comparator.comparing(String::length));
        assertThat(table.getItems()).extracting(Item::id).containsExactly(1, 0);
    }

    @Test
    void closingASortedTableDisconnectsEveryRow() {
        List<Todo> all = todos(100);
        Atom<List<Todo>> todos = atom(all);
        Atom<Todo> selected = atom(all.get(4));
        TableView<Todo> sorted = new TableView<>();
        bindItems(sorted, todos, Todo::id);
        bindSelection(sorted, selected);
        sorted.getSortOrder().add(addCheckColumn(sorted, "Done", Todo::done));
        Stage stage = shown(sorted);
        all.get(4).done().set(true);
        assertThat(sorted.getSelectionModel().getSelectedIndex()).isEqualTo(99);
        stage.hide();
        nextEvent();
        assertThat(all).noneMatch(todo -> todo.done().isConnected());
        assertThat(todos.isConnected() || selected.isConnected()).isFalse();
    }
}
