package reatom.javafx.column;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.withGuard;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSort;
import static reatom.javafx.ReatomFx.bindTree;

import java.util.List;
import java.util.logging.Logger;
import javafx.collections.FXCollections;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.query.SortKey;
import reatom.javafx.FxTestBase;

class SortBindingTest extends FxTestBase {
    static final SortKey BY_NAME = new SortKey("name", false);
    static final SortKey LONGEST_FIRST = new SortKey("length", true);
    static final List<String> WORDS = List.of("pear", "fig", "quince");

    final Atom<List<SortKey>> sort = atom(List.of(), "sort");
    TableView<String> table;
    TableColumn<String, String> name;
    TableColumn<String, Integer> length;

    void makeTable() {
        table = new TableView<>(FXCollections.observableArrayList(WORDS));
        name = addColumn(table, "Name", word -> word);
        name.setId("name");
        length = addColumn(table, "Length", String::length);
        length.setId("length");
    }

    @Test
    void headersAndAtomFollowEachOtherAndTheRowsStay() {
        makeTable();
        sort.set(List.of(LONGEST_FIRST, BY_NAME));
        Disposable binding = bindSort(table, sort);
        inWindow(table);
        assertThat(table.getSortOrder()).containsExactly(length, name);
        assertThat(length.getSortType()).isEqualTo(TableColumn.SortType.DESCENDING);

        sort.onChange((is, was) -> log.add(is));
        table.getSortOrder().setAll(List.of(name));
        name.setSortType(TableColumn.SortType.DESCENDING);
        sort.set(List.of(LONGEST_FIRST));
        nextEvent();
        assertThat(log).containsExactly(List.of(BY_NAME), List.of(new SortKey("name", true)), List.of(LONGEST_FIRST));
        assertThat(table.getSortOrder()).containsExactly(length);
        assertThat(table.getItems()).isEqualTo(WORDS);

        binding.dispose();
        table.sort();
        assertThat(table.getItems()).containsExactly("quince", "pear", "fig");
    }

    @Test
    void newItemsAreNoChoiceOfTheUsers() {
        makeTable();
        sort.set(List.of(BY_NAME));
        bindSort(table, sort);
        inWindow(table);
        sort.onChange((is, was) -> log.add(is));
        table.setItems(FXCollections.observableArrayList("b", "a"));
        assertThat(table.getSortOrder()).containsExactly(name);
        bindItems(table, atom(WORDS), word -> word);
        nextEvent();
        assertThat(table.getSortOrder()).containsExactly(name);
        assertThat(table.getItems()).isEqualTo(WORDS);
        assertThat(log).isEmpty();
    }

    @Test
    void boundItemsGiveUpTheirOwnOrder() {
        makeTable();
        bindItems(table, atom(WORDS), word -> word);
        inWindow(table);
        table.getSortOrder().add(name);
        bindSort(table, sort);
        table.getSortOrder().add(length);
        nextEvent();
        assertThat(sort.get()).containsExactly(new SortKey("length", false));
        assertThat(table.getItems()).isEqualTo(WORDS);
    }

    @Test
    void theApplicationsHandlersHearOfASortOnceTheAtomHasIt() {
        makeTable();
        bindItems(table, atom(WORDS), word -> word);
        bindSort(table, sort);
        inWindow(table);
        table.setOnSort(event -> log.add(sort.get()));
        table.getSortOrder().add(name);
        nextEvent();
        assertThat(log).containsExactly(List.of(BY_NAME));
        assertThat(table.getItems()).isEqualTo(WORDS);
    }

    @Test
    void anOrderThatTheAtomRefusesLeavesTheHeaders() {
        makeTable();
        sort.extend(withGuard(keys -> !keys.isEmpty())).set(List.of(BY_NAME));
        bindSort(table, sort);
        inWindow(table);
        table.getSortOrder().clear();
        nextEvent();
        assertThat(table.getSortOrder()).containsExactly(name);
    }

    @Test
    void aColumnWithNoIdOfItsOwnIsAnErrorThatNamesIt() {
        makeTable();
        sort.set(List.of(BY_NAME));
        bindSort(table, sort);
        inWindow(table);
        length.setId(null);
        table.getSortOrder().setAll(List.of(length));
        nextEvent();
        assertThat(takeError()).hasMessageContaining("Cannot sort sort by the column \"Length\": it has no id");
        assertThat(table.getSortOrder()).containsExactly(name);
        length.setId("name");
        table.getSortOrder().setAll(List.of(length));
        assertThat(takeError()).hasMessageContaining("another column also has the id \"name\"");
        assertThat(sort.get()).containsExactly(BY_NAME);
    }

    @Test
    void aKeyWithNoColumnWarnsOnceAndWaitsForItsColumn() {
        makeTable();
        Logger logger = Logger.getLogger("reatom");
        logger.setFilter(warning -> !log.add(warning.getMessage()));
        try {
            sort.set(List.of(new SortKey("first", false)));
            bindSort(table, sort);
            inWindow(table);
            table.sort();
            nextEvent();
        } finally {
            logger.setFilter(null);
        }
        assertThat(log).singleElement().asString().contains("sort sorts by \"first\", but no column");
        TableColumn<String, Character> first = addColumn(table, "First", word -> word.charAt(0));
        first.setId("first");
        nextEvent();
        assertThat(table.getSortOrder()).containsExactly(first);
    }

    @Test
    void aTreeTableWorksTheSameWay() {
        TreeTableView<String> tree = new TreeTableView<>();
        TreeTableColumn<String, Integer> column = addColumn(tree, "Length", String::length);
        column.setId("length");
        sort.set(List.of(LONGEST_FIRST));
        bindSort(tree, sort);
        bindTree(tree, atom(WORDS), word -> List.of(), word -> word);
        inWindow(tree);
        assertThat(tree.getSortOrder()).containsExactly(column);
        column.setSortType(TreeTableColumn.SortType.ASCENDING);
        nextEvent();
        assertThat(sort.get()).containsExactly(new SortKey("length", false));
        assertThat(tree.getRoot().getChildren().stream().map(TreeItem::getValue))
                .isEqualTo(WORDS);
    }
}
