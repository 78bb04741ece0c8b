package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.batch;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.toObservableList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import reatom.core.primitive.ListAtom;
import reatom.core.query.Query;

/** An edit reaches a control at the cost of the change, and leaves its selection and scroll position alone. */
class LongListsTest extends ListTestBase {
    private static final int SIZE = 2000;

    private final List<Todo> all = todos(SIZE);
    private final ListAtom<Todo> todos = listAtom(all);
    private final Query<Todo> open = query(todos).filter(todo -> !todo.done().get());
    private final TableView<Todo> table = new TableView<>();
    private int reads;

    private int idOf(Todo todo) {
        reads++;
        return todo.id();
    }

    private void showSortedTable() {
        bindItems(table, open, this::idOf);
        table.getSortOrder().add(addColumn(table, "Title", todo -> {
            reads++;
            return todo.title().get();
        }));
        shown(table);
    }

    @Test
    void anEditOfASortedTableReadsFewRows() {
        showSortedTable();
        reads = 0;
        all.get(900).title().set("zz");
        all.get(901).done().set(true);
        todos.add(1000, todos.removeAt(500));
        batch(() -> todos.add(5, todos.removeAt(1500)));
        assertThat(reads).isLessThan(100);
        assertThat(table.getItems()).hasSize(SIZE - 1).endsWith(all.get(900));
    }

    @Test
    void aLargeBatchStillNeedsNoDiff() {
        ObservableList<Todo> items = toObservableList(open, this::idOf);
        items.addListener((ListChangeListener<Todo>) change -> {});
        reads = 0;
        batch(() -> all.stream()
                .filter(todo -> todo.id() % 5 == 0)
                .forEach(todo -> todo.done().set(true)));
        assertThat(reads).isEqualTo(SIZE / 5);
        assertThat(items).isEqualTo(open.get());
    }

    @Test
    void aFarMoveKeepsTheSelectedItemAndTheRowsInView() {
        showSortedTable();
        table.scrollTo(1000);
        table.getSelectionModel().select(1002);
        settle(table);
        Todo top = table.getItems().get(1000);
        Todo selected = table.getItems().get(1002);
        List<Todo> heard = new ArrayList<>();
        table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> heard.add(now));
        table.getItems().get(3).title().set("zz");
        settle(table);
        assertThat(flow(table).getFirstVisibleCell().getItem()).isSameAs(top);
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(1001);
        assertThat(table.getFocusModel().getFocusedIndex()).isEqualTo(1001);
        selected.title().set("a");
        assertThat(table.getSelectionModel().getSelectedIndex()).isZero();
        assertThat(heard).isEmpty();
    }

    @Test
    void theRowsInViewStayWhileABatchMovesOthersPastThem() {
        showSortedTable();
        table.scrollTo(1000);
        settle(table);
        List<Todo> before = List.copyOf(table.getItems());
        batch(() -> before.subList(10, 30).forEach(todo -> todo.title().set("zz")));
        settle(table);
        assertThat(flow(table).getFirstVisibleCell().getItem()).isSameAs(before.get(1000));
        batch(() ->
                List.of(5, 6, 1000).forEach(index -> before.get(index).title().set("zz")));
        settle(table);
        assertThat(flow(table).getFirstVisibleCell().getItem()).isSameAs(before.get(1001));
    }

    @Test
    void anySelectionStaysWithItsRowsThroughFarMoves() {
        showSortedTable();
        ListView<Todo> list = new ListView<>();
        Query<Todo> byTitle = open.sortedBy(todo -> todo.title().get());
        bindItems(list, byTitle, Todo::id);
        shown(list);
        Random random = new Random(4);
        for (int step = 0; step < 60; step++) {
            MultipleSelectionModel<Todo> model = step % 2 == 0 ? table.getSelectionModel() : list.getSelectionModel();
            model.setSelectionMode(SelectionMode.MULTIPLE);
            model.clearSelection();
            int spread = random.nextBoolean() ? 20 : 1500;
            random.ints(1 + random.nextInt(6), 200, 200 + spread).forEach(model::select);
            List<Todo> selected = List.copyOf(model.getSelectedItems());
            Todo lead = model.getSelectedItem();
            batch(() -> {
                for (int i = random.nextInt(3); i >= 0; i--) {
                    Todo todo = random.nextInt(3) == 0 ? lead : all.get(random.nextInt(SIZE));
                    todo.title().set("todo " + random.nextInt(SIZE));
                }
            });
            assertThat(model.getSelectedItems()).containsExactlyInAnyOrderElementsOf(selected);
            assertThat(model.getSelectedItem()).isSameAs(lead);
        }
        assertThat(list.getItems())
                .isEqualTo(all.stream()
                        .sorted(Comparator.comparing(todo -> todo.title().get()))
                        .toList());
    }
}
