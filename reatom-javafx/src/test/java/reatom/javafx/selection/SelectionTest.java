package reatom.javafx.selection;

import static org.assertj.core.api.Assertions.*;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.*;
import static reatom.javafx.ReatomFx.*;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.collections.ObservableList;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.FocusModel;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SingleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;
import reatom.javafx.collection.ObservableListTest;

class SelectionTest extends ListTestBase {
    private final ListAtom<Item> atom = listAtom(items(100));

    private ListView<Item> list() {
        ListView<Item> list = new ListView<>(toObservableList(atom, Item::id));
        shown(list);
        return list;
    }

    private TableView<Item> table() {
        TableView<Item> table = new TableView<>();
        addColumn(table, "Id", Item::id);
        bindItems(table, atom, Item::id);
        shown(table);
        return table;
    }

    @Test
    void selectionAndFocusFollowTheirRowsThroughRandomEdits() {
        ListView<Item> list = list();
        TableView<Item> table = table();
        TableView<Item> sorted =
                new TableView<>(toObservableList(atom, Item::id).sorted(Comparator.comparing(Item::id)));
        shown(sorted);
        List<MultipleSelectionModel<Item>> models =
                List.of(list.getSelectionModel(), table.getSelectionModel(), sorted.getSelectionModel());
        List<FocusModel<Item>> focuses = List.of(list.getFocusModel(), table.getFocusModel(), sorted.getFocusModel());
        Set<Integer> selected = new HashSet<>(Set.of(3, 4, 30, 50, 51, 70, 97));
        models.forEach(model -> model.setSelectionMode(SelectionMode.MULTIPLE));
        models.forEach(model -> model.selectIndices(3, 4, 30, 50, 51, 70, 97));
        focuses.forEach(focus -> focus.focus(20));
        Random random = new Random(1);
        int[] ids = {100};
        for (int step = 0; step < 150; step++) {
            batch(() -> IntStream.range(0, 1 + random.nextInt(2))
                    .forEach(i -> ObservableListTest.edit(atom, random, () -> new Item(ids[0]++, "new"))));
            List<Item> wanted = atom.get().stream()
                    .filter(item -> selected.contains(item.id()))
                    .toList();
            models.forEach(model -> assertThat(model.getSelectedItems()).containsExactlyInAnyOrderElementsOf(wanted));
            if (atom.get().stream().anyMatch(item -> item.id() == 20)) {
                focuses.forEach(focus -> assertThat(focus.getFocusedItem().id()).isEqualTo(20));
            }
        }
    }

    @Test
    void selectionFollowsItsRowsBehindAFilteredAndSortedList() {
        ListView<Item> list = new ListView<>(toObservableList(atom, Item::id)
                .filtered(item -> item.id() % 2 == 0)
                .sorted(Comparator.comparing(Item::text)));
        Atom<Set<Item>> selected = atom(Set.copyOf(list.getItems().subList(10, 30)));
        Set<Integer> chosen =
                new HashSet<>(selected.get().stream().map(Item::id).toList());
        bindMultipleSelection(list, selected);
        shown(list);
        Random random = new Random(4);
        int[] ids = {100};
        for (int step = 0; step < 100; step++) {
            ObservableListTest.edit(atom, random, () -> new Item(ids[0]++, "new"));
            List<Item> wanted = atom.get().stream()
                    .filter(item -> chosen.contains(item.id()))
                    .toList();
            assertThat(list.getSelectionModel().getSelectedItems()).containsExactlyInAnyOrderElementsOf(wanted);
            assertThat(selected.get()).containsExactlyInAnyOrderElementsOf(wanted);
        }
    }

    @Test
    void theTopRowStaysWhenRowsAboveItComeAndGo() {
        for (Control control : List.of(list(), table())) {
            atom.set(items(100));
            settle(control);
            flow(control).scrollToTop(40);
            settle(control);
            flow(control).scrollPixels(7);
            settle(control);
            double y = flow(control).getFirstVisibleCell().getLayoutY();
            for (Runnable edit : List.<Runnable>of(
                    () -> atom.add(0, new Item(-1, "new")),
                    () -> atom.removeIf(item -> item.id() < 10),
                    () -> atom.replace(35, new Item(45, "edited")),
                    () -> atom.move(60, 70),
                    () -> atom.add(new Item(100, "last")))) {
                edit.run();
                settle(control);
                IndexedCell<?> top = flow(control).getFirstVisibleCell();
                assertThat(top.getItem()).isEqualTo(new Item(40, "item 40"));
                assertThat(top.getLayoutY()).isCloseTo(y, within(1.0));
            }
        }
    }

    @Test
    void severalEditsInOneEventKeepTheTopRowUnlessTheApplicationScrolls() {
        ListView<Item> list = list();
        list.scrollTo(40);
        settle(list);
        IntStream.range(1, 6).forEach(id -> atom.add(0, new Item(-id, "new")));
        settle(list);
        assertThat(flow(list).getFirstVisibleCell().getItem()).isEqualTo(new Item(40, "item 40"));
        atom.add(0, new Item(-9, "new"));
        list.scrollTo(0);
        settle(list);
        assertThat(flow(list).getFirstVisibleCell().getIndex()).isZero();
    }

    @Test
    void aSelectedCellKeepsItsColumn() {
        TableView<Item> table = table();
        TableColumn<Item, String> text = addColumn(table, "Text", Item::text);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().select(5, text);
        batch(() -> {
            atom.removeAt(0);
            atom.move(4, 8);
        });
        assertThat(table.getSelectionModel().getSelectedCells()).containsExactly(new TablePosition<>(table, 8, text));
    }

    @Test
    void oneSelectedItemIsBoundBothWays() {
        Atom<Item> selected = atom(null);
        ListView<Item> list = list();
        bindSelection(list, selected);
        selected.onChange((item, before) -> log.add(item));
        list.getSelectionModel().clearAndSelect(2);
        nextEvent();
        atom.move(2, 9);
        atom.replace(9, new Item(2, "edited"));
        atom.removeAt(9);
        assertThat(log).containsExactly(new Item(2, "item 2"), new Item(2, "edited"), null);
        batch(() -> {
            atom.add(0, new Item(-1, "new"));
            selected.set(new Item(-1, "new"));
        });
        assertThat(list.getSelectionModel().getSelectedIndex()).isZero();
        selected.set(new Item(-2, "awaited"));
        assertThat(list.getSelectionModel().isEmpty()).isTrue();
        atom.add(3, new Item(-2, "awaited"));
        assertThat(list.getSelectionModel().getSelectedIndex()).isEqualTo(3);
    }

    @Test
    void anotherValueOfAnItemSelectsTheRowWithItsKeyAndIsLeftAlone() {
        Atom<Item> one = atom(new Item(7, "older"));
        Atom<Set<Item>> several = atom(Set.of(new Item(7, "older"), new Item(9, "older"), new Item(-1, "awaited")));
        ListView<Item> list = new ListView<>(toObservableList(atom, Item::id).filtered(item -> item.id() > 0));
        TableView<Item> table = table();
        bindSelection(list, one);
        bindMultipleSelection(table, several);
        shown(list);
        assertThat(list.getSelectionModel().getSelectedItem().id()).isEqualTo(7);
        atom.removeAt(9);
        atom.add(0, new Item(-1, "newer"));
        settle(list);
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(0, 8);
        assertThat(one.get().text()).isEqualTo("older");
        assertThat(several.get()).containsOnly(new Item(7, "older"), new Item(-1, "awaited"));
    }

    @Test
    void anEditDoesNotSearchTheRowsForAnAwaitedItem() {
        ListView<Item> list = new ListView<>();
        bindItems(list, atom, item -> {
            log.add(item);
            return item.id();
        });
        bindSelection(list, atom(new Item(-1, "awaited")));
        shown(list);
        atom.removeAt(3);
        log.clear();
        atom.add(5, new Item(-2, "other"));
        nextEvent();
        assertThat(log).hasSizeLessThan(10);
    }

    @Test
    void aRefusedSelectionGoesBack() {
        Atom<Item> selected = atom(atom.get().get(1)).extend(withGuard(item -> item != null && item.id() < 5));
        TableView<Item> table = table();
        bindSelection(table, selected);
        table.getSelectionModel().clearAndSelect(8);
        nextEvent();
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(1);
    }

    @Test
    void severalSelectedItemsAreBoundBothWaysAndSurviveSorting() {
        List<Item> all = items(100);
        Atom<Set<Item>> selected = atom(Set.of(all.get(1), all.get(3)));
        TableView<Item> table = table();
        bindMultipleSelection(table, selected);
        selected.onChange((items, before) -> log.add(items));
        table.getSelectionModel().select(5);
        nextEvent();
        table.getColumns().get(0).setSortType(TableColumn.SortType.DESCENDING);
        table.getSortOrder().add(table.getColumns().get(0));
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactlyInAnyOrder(98, 96, 94);
        atom.removeAt(3);
        table.getSelectionModel().clearAndSelect(0);
        assertThat(log)
                .containsExactly(
                        Set.of(all.get(1), all.get(3), all.get(5)),
                        Set.of(all.get(1), all.get(5)),
                        Set.of(all.get(99)));
    }

    @Test
    void aTreeSelectsByValue() {
        TreeItem<String> root = new TreeItem<>("root");
        root.getChildren().add(new TreeItem<>("leaf"));
        root.setExpanded(true);
        TreeView<String> tree = new TreeView<>(root);
        Atom<String> selected = atom("leaf");
        bindSelection(tree, selected);
        shown(tree);
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(1);
        tree.getSelectionModel().select(0);
        assertThat(selected.get()).isEqualTo("root");
    }

    @Test
    void theViewStaysWhenOneRowMovesPastIt() {
        ListView<Item> list = list();
        list.scrollTo(40);
        settle(list);
        atom.move(0, 90);
        settle(list);
        assertThat(flow(list).getFirstVisibleCell().getItem()).isEqualTo(new Item(40, "item 40"));
    }

    @Test
    void aClosedWindowLeavesASharedSelectionAlone() {
        ObservableList<Item> items = toObservableList(atom, Item::id);
        Atom<Item> selected = atom(items.get(5));
        List<ListView<Item>> lists = List.of(new ListView<>(items), new ListView<>(items));
        lists.forEach(list -> bindSelection(list, selected));
        lists.forEach(ListTestBase::shown);
        lists.get(0).getScene().getWindow().hide();
        nextEvent();
        selected.onChange((item, before) -> log.add(item));
        atom.move(20, 30);
        atom.removeAt(5);
        assertThat(log).containsExactly((Object) null);
    }

    @Test
    void selectingMayChangeTheRows() {
        Atom<Set<Item>> selected = atom(Set.of());
        ListView<Item> list = list();
        bindMultipleSelection(list, selected);
        selected.onChange((items, before) -> atom.removeIf(before::contains));
        list.getSelectionModel().selectIndices(1, 2);
        nextEvent();
        list.getSelectionModel().clearAndSelect(5);
        nextEvent();
        assertThat(list.getSelectionModel().getSelectedIndices()).containsExactly(3);
        assertThat(selected.get()).containsExactly(new Item(5, "item 5"));
    }

    @Test
    void anAwaitedItemIsSelectedWhenAPlainListOrATreeGetsIt() {
        Atom<String> selected = atom("leaf");
        ListView<String> list = new ListView<>();
        TreeView<String> tree = new TreeView<>(new TreeItem<>("root"));
        tree.getRoot().getChildren().add(new TreeItem<>("leaf"));
        bindSelection(list, selected);
        bindSelection(tree, selected);
        shown(list);
        shown(tree);
        list.getItems().addAll("other", "leaf");
        tree.getRoot().setExpanded(true);
        settle(tree);
        assertThat(list.getSelectionModel().getSelectedIndex()).isEqualTo(1);
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(1);
    }

    @Test
    void awaitingAnItemKeepsTheFocus() {
        ListView<Item> list = list();
        bindSelection(list, atom(new Item(-1, "absent")));
        list.getFocusModel().focus(4);
        atom.removeAt(0);
        assertThat(list.getFocusModel().getFocusedIndex()).isEqualTo(3);
    }

    @Test
    void comboAndChoiceBoxesKeepTheirValue() {
        ComboBox<Item> combo = new ComboBox<>(toObservableList(atom, Item::id));
        ChoiceBox<Item> choice = new ChoiceBox<>(toObservableList(atom, Item::id));
        List<Stage> stages = List.of(shown(combo), shown(choice));
        List<SingleSelectionModel<Item>> models = List.of(combo.getSelectionModel(), choice.getSelectionModel());
        models.forEach(model -> model.select(5));
        combo.valueProperty().addListener((value, was, is) -> log.add(is));
        choice.valueProperty().addListener((value, was, is) -> log.add(is));
        atom.move(20, 30);
        atom.move(5, 9);
        atom.removeAt(0);
        batch(() -> List.of(50, 2, 0).forEach(atom::removeAt));
        atom.replace(6, new Item(5, "edited"));
        models.forEach(model -> assertThat(model.getSelectedIndex()).isEqualTo(6));
        atom.removeAt(6);
        settle(combo);
        assertThat(log).containsExactly(new Item(5, "edited"), new Item(5, "edited"));
        models.forEach(model -> model.select(6));
        assertThat(List.of(combo.getValue(), choice.getValue()))
                .containsOnly(atom.get().get(6));
        stages.forEach(Stage::hide);
        nextEvent();
        assertThat(atom.isConnected()).isFalse();
    }
}
