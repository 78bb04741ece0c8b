package reatom.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableView;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.query.SortKey;
import reatom.javafx.collection.ListTestBase;
import reatom.javafx.selection.TableControl;

/** A table's columns are remembered, also by a version that has other columns. */
class ColumnLayoutTest extends ListTestBase {
    private final Atom<ColumnLayout> layout = atom(null);

    private TableControl<Item> table(boolean tree, String... titles) {
        if (tree) {
            TreeTableView<Item> table = new TreeTableView<>();
            rememberColumns(table, layout);
            Stream.of(titles).forEach(title -> addColumn(table, title, Item::id));
            bindTree(table, () -> items(3), item -> null, Item::id);
            return TableControl.of(table);
        }
        TableView<Item> table = new TableView<>();
        Stream.of(titles).forEach(title -> addColumn(table, title, Item::id));
        rememberColumns(table, layout);
        bindItems(table, () -> items(3), Item::id);
        return TableControl.of(table);
    }

    private static String titles(TableControl<?> table) {
        return table.visibleColumns.stream().map(TableColumnBase::getText).collect(Collectors.joining());
    }

    private static ColumnLayout stored(List<SortKey> sort, String... names) {
        return new ColumnLayout(
                Stream.of(names)
                        .map(name -> new ColumnLayout.Column(name, 70, true))
                        .toList(),
                sort);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLayoutOutlastsColumnsThatAreAddedAndRemoved(boolean tree) {
        var first = table(tree, "a", "b", "c", "d");
        Stage stage = shown(first.control);
        List<TableColumnBase<?, ?>> columns = List.copyOf(first.columns);
        first.columns.setAll(List.of(columns.get(3), columns.get(1), columns.get(0), columns.get(2)));
        columns.get(0).setPrefWidth(81);
        columns.get(0).setPrefWidth(80);
        columns.get(1).setPrefWidth(133);
        columns.get(2).setVisible(false);
        TableControl.setDescending(columns.get(0), true);
        first.sortOrder.setAll(List.of(columns.get(1), columns.get(0)));
        nextEvent();
        stage.hide();

        var second = table(tree, "a", "n", "c", "d");
        shown(second.control);
        assertThat(titles(second)).isEqualTo("dan");
        assertThat(second.sortOrder).extracting(TableColumnBase::getText).containsExactly("a");
        assertThat(second.itemAt(0).id()).isEqualTo(2);
        assertThat(Math.round(second.columns.get(1).getWidth())).isEqualTo(80);
        second.columns.get(0).setPrefWidth(55);
        nextEvent();
        second.control.getScene().getWindow().hide();

        var third = table(tree, "a", "b", "c", "d");
        shown(third.control);
        assertThat(titles(third)).isEqualTo("dba");
        assertThat(third.visibleColumns)
                .extracting(column -> Math.round(column.getWidth()))
                .containsExactly(55L, 133L, 80L);
    }

    @Test
    void aColumnOfTheDefaultWidthIsFittedToItsContentByJavaFx() {
        var table = table(false, "a");
        shown(table.control);
        assertThat(table.columns.get(0).getPrefWidth()).isEqualTo(80);
        assertThat(table.columns.get(0).getWidth()).isLessThan(70);
    }

    @Test
    void nestedNamelessLateAndRenamedColumnsAreFound() {
        layout.set(stored(List.of(), "#2", "late", "g", "y", "x", "old title", ""));
        TableView<Item> view = new TableView<>();
        TableColumn<Item, Object> group = new TableColumn<>("g");
        group.getColumns().addAll(List.of(new TableColumn<>("x"), new TableColumn<>("y")));
        var firstBlank = addColumn(view, "", Item::id);
        var secondBlank = addColumn(view, "", Item::id);
        view.getColumns().add(group);
        addColumn(view, "old title", Item::id).setId("id");
        rememberColumns(view, layout);
        shown(view);
        addColumn(view, "L", Item::id).setId("late");
        nextEvent();

        assertThat(titles(TableControl.of(view))).isEqualTo("Lyxold title");
        assertThat(view.getColumns()).startsWith(secondBlank).endsWith(firstBlank);
        assertThat(layout.get().columns())
                .extracting(ColumnLayout.Column::name)
                .containsExactly("#2", "late", "g", "y", "x", "id", "");
    }

    @Test
    void aDamagedLayoutLeavesAUsableTable() {
        layout.set(new ColumnLayout(
                List.of(
                        new ColumnLayout.Column("b", -5, false),
                        new ColumnLayout.Column("a", Integer.MAX_VALUE, false),
                        new ColumnLayout.Column("b", 0, false)),
                List.of(new SortKey("gone", true))));
        var table = table(false, "a", "b");
        shown(table.control);
        assertThat(titles(table)).isEqualTo("ba");
        assertThat(table.columns).allMatch(column -> column.getWidth() > 10 && column.getWidth() <= 10_000);

        layout.set(new ColumnLayout(null, null));
        assertThat(titles(table)).isEqualTo("ba");
        layout.set(stored(List.of(), "a", "b"));
        assertThat(titles(table)).isEqualTo("ab");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRememberedSortReachesTheAtomOfBindSort(boolean sortFirst) {
        layout.set(stored(List.of(new SortKey("b", true)), "b", "a"));
        Atom<List<SortKey>> sort = atom(List.of(new SortKey("a", false)));
        TableView<Item> view = new TableView<>();
        addColumn(view, "A", Item::id).setId("a");
        addColumn(view, "B", Item::id).setId("b");
        if (sortFirst) {
            bindSort(view, sort);
        }
        rememberColumns(view, layout);
        if (!sortFirst) {
            bindSort(view, sort);
        }
        bindItems(view, () -> items(3), Item::id);
        Stage stage = shown(view);
        assertThat(sort.get()).containsExactly(new SortKey("b", true));
        assertThat(view.getItems()).extracting(Item::id).containsExactly(0, 1, 2);

        stage.hide();
        nextEvent();
        sort.set(List.of(new SortKey("a", true)));
        stage.show();
        nextEvent();
        assertThat(sort.get()).containsExactly(new SortKey("a", true));
        assertThat(layout.get().sort()).isEqualTo(sort.get());
    }
}
