package reatom.javafx.column;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.Set;
import java.util.logging.Filter;
import java.util.logging.Logger;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.stage.Stage;
import javafx.util.Callback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;
import reatom.javafx.selection.TableControl;

/** Bound columns and rows keep JavaFX's contracts: a cell's value is observable, and the sort policy decides about sorting. */
class ColumnContractsTest extends ListTestBase {
    private final List<Todo> all = todos(3);
    private final ListAtom<Todo> todos = listAtom(all);
    private TableColumnBase<?, String> title;

    private TableControl<Todo> table(boolean tree) {
        if (tree) {
            TreeTableView<Todo> table = new TreeTableView<>();
            title = addEditableColumn(table, "Title", Todo::title);
            bindTree(table, todos, todo -> null, Todo::id);
            return TableControl.of(table);
        }
        TableView<Todo> table = new TableView<>();
        title = addEditableColumn(table, "Title", Todo::title);
        bindItems(table, todos, Todo::id);
        return TableControl.of(table);
    }

    @SuppressWarnings("unchecked")
    private static ObjectProperty<Callback<Control, Boolean>> policyOf(TableControl<?> table) {
        return (ObjectProperty<Callback<Control, Boolean>>) (Object)
                (table.control instanceof TableView<?> plain
                        ? plain.sortPolicyProperty()
                        : ((TreeTableView<?>) table.control).sortPolicyProperty());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCellsValueIsObservedUntilItsListenerIsRemoved(boolean tree) {
        var table = table(tree);
        ChangeListener<String> listener = (value, was, is) -> log.add(was + " > " + is);
        ObservableValue<String> unobserved = title.getCellObservableValue(1);
        title.getCellObservableValue(1).addListener(listener);
        all.get(1).title().set("new");
        assertThat(log).containsExactly("todo 1 > new");
        assertThat(unobserved.getValue()).isEqualTo("new");

        title.getCellObservableValue(1).removeListener(listener);
        assertThat(all.get(1).title().isConnected()).isFalse();
        assertThat(table.size()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWeakListenerHearsOfRowsOutOfViewWhileTheTableShows(boolean tree) {
        todos.set(todos(100));
        Atom<String> last = todos.get().get(99).title();
        var table = table(tree);
        ChangeListener<String> listener = (value, was, is) -> log.add(is);
        title.getCellObservableValue(99).addListener(new WeakChangeListener<>(listener));
        Stage stage = shown(table.control);
        last.set("new");
        stage.hide();
        nextEvent();
        assertThat(last.isConnected()).isFalse();
        last.set("newer");
        stage.show();
        assertThat(log).containsExactly("new", "newer");
        title.getCellObservableValue(99).removeListener(listener);
    }

    @Test
    void theApplicationsOwnCellsFollowABoundColumn() {
        TableView<Todo> table = new TableView<>();
        // A new object that equals no other must not keep the cell laying itself out.
        addColumn(
                        table,
                        "Title",
                        todo -> log.add(todo) ? new StringBuilder(todo.title().get()) : null)
                .setCellFactory(column -> new TextFieldTableCell<>());
        bindItems(table, todos, Todo::id);
        Stage stage = shown(table);
        all.get(1).title().set("new");
        settle(table);
        assertThat(cell(table, 1).getText()).isEqualTo("new");
        log.clear();
        settle(table);
        assertThat(log).isEmpty();
        stage.hide();
        nextEvent();
        assertThat(all).noneMatch(todo -> todo.title().isConnected());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("unchecked")
    void aSortPolicyThatIsSetLaterDecides(boolean tree) {
        List<Todo> many = todos(100);
        todos.set(many);
        var table = table(tree);
        shown(table.control);
        TableControl.setDescending(title, true);
        table.sortOrder.add(title);
        assertThat(table.itemAt(0)).isSameAs(many.get(99));

        Callback<Control, Boolean> ours = policyOf(table).get();
        policyOf(table).set(sorted -> log.add("asked"));
        TableControl.setDescending(title, false);
        TableControl.setDescending(title, true);
        settle(table.control);
        assertThat(table.itemAt(0)).isSameAs(many.get(0));
        assertThat(many.get(50).title().isConnected()).isFalse();
        assertThat(log).hasSize(3);

        Atom<Todo> selected = atom(many.get(1));
        var unused = tree
                ? bindSelection((TreeTableView<Todo>) table.control, selected)
                : bindSelection((TableView<Todo>) table.control, selected);
        policyOf(table).set(sorted -> log.add("passed on") && ours.call(sorted));
        settle(table.control);
        assertThat(table.itemAt(0)).isSameAs(many.get(99));
        assertThat(selected.get()).isSameAs(many.get(1));
    }

    @ParameterizedTest
    @CsvSource({"false,false", "false,true", "true,false", "true,true"})
    void aSortPolicyThatWasSetEarlierIsWarnedOfOnceWhenAHeaderSorts(boolean tree, boolean own) {
        TableView<Todo> flat = new TableView<>();
        TreeTableView<Todo> nested = new TreeTableView<>();
        TableControl<Todo> table = tree ? TableControl.of(nested) : TableControl.of(flat);
        if (own) {
            policyOf(table).set(sorted -> true);
        }
        title = tree ? addColumn(nested, "Title", Todo::toString) : addColumn(flat, "Title", Todo::toString);
        Logger logger = Logger.getLogger("reatom");
        Filter before = logger.getFilter();
        logger.setFilter(warning -> !log.add(warning.getMessage()));
        try {
            for (int binding = 0; binding < 2; binding++) {
                if (tree) {
                    bindTree(nested, todos, todo -> null, Todo::id);
                } else {
                    bindItems(flat, todos, Todo::id);
                }
            }
            shown(table.control);
            assertThat(log).isEmpty();
            table.sortOrder.add(title);
            TableControl.setDescending(title, true);
        } finally {
            logger.setFilter(before);
        }
        assertThat(table.itemAt(0)).isSameAs(all.get(2));
        assertThat(log).hasSize(own ? 1 : 0).allMatch(text -> text.toString().contains("setSortPolicy after"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSortPolicyThatSortsInPlaceIsWarnedOfOnceAndLosesNoRow(boolean tree) {
        var table = table(tree);
        shown(table.control);
        Callback<Control, Boolean> ours = policyOf(table).get();
        Logger logger = Logger.getLogger("reatom");
        Filter before = logger.getFilter();
        logger.setFilter(warning -> !log.add(warning.getMessage()));
        try {
            policyOf(table).set(sorted -> ours.call(sorted));
            TableControl.setDescending(title, true);
            table.sortOrder.add(title);
            table.sortOrder.clear();
            assertThat(log).isEmpty();

            policyOf(table)
                    .set(sorted -> sorted instanceof TableView<?> flat
                            ? TableView.DEFAULT_SORT_POLICY.call(flat)
                            : TreeTableView.DEFAULT_SORT_POLICY.call((TreeTableView<?>) sorted));
            for (int click = 0; click < 2; click++) {
                table.sortOrder.clear();
                table.sortOrder.add(title);
            }
            todos.set(List.of(all.get(1), all.get(2)));
            settle(table.control);
            assertThat(List.of(table.itemAt(0), table.itemAt(1))).containsExactly(all.get(1), all.get(2));
        } finally {
            logger.setFilter(before);
        }
        assertThat(log).singleElement().asString().contains("getSortPolicy");
    }

    @Test
    void aReloadedEntityThatIsEqualByIdReplacesTheOldOneEverywhere() {
        class Entity {
            final String name;

            Entity(String name) {
                this.name = name;
            }

            @Override
            public boolean equals(Object other) {
                return other instanceof Entity;
            }

            @Override
            public int hashCode() {
                return 0;
            }
        }
        Atom<String> loaded = atom("old");
        Computed<List<Entity>> rows = computed(() -> List.of(new Entity(loaded.get())));
        Reatom.<List<Entity>>withEquality((is, was) -> false).applyTo(rows);
        ListView<Entity> list = new ListView<>();
        bindItems(list, rows, entity -> 0);
        bindCellText(list, entity -> entity.name);
        TreeView<Entity> tree = new TreeView<>();
        bindTree(tree, rows, entity -> null, entity -> 0);
        bindCellText(tree, entity -> entity.name);
        Atom<Entity> inList = atom(rows.get().get(0));
        Atom<Set<Entity>> inTree = atom(Set.copyOf(rows.get()));
        bindSelection(list, inList);
        bindMultipleSelection(tree, inTree);
        shown(list);
        shown(tree);

        loaded.set("new");
        for (Control control : List.of(list, tree)) {
            settle(control);
            assertThat(flow(control).getVisibleCell(0).getText()).isEqualTo("new");
        }
        assertThat(inList.get().name).isEqualTo("new");
        assertThat(list.getSelectionModel().getSelectedItem().name).isEqualTo("new");
        assertThat(inTree.get()).extracting(entity -> entity.name).containsExactly("new");
    }
}
