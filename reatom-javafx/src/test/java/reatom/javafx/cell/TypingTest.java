package reatom.javafx.cell;

import static org.assertj.core.api.Assertions.*;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.*;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;

/** What the user is typing in stays with its row. */
class TypingTest extends ListTestBase {
    private final List<Todo> all = todos(200);
    private final ListAtom<Todo> todos = listAtom(all);

    private static Node field(ReadOnlyAtom<Todo> row) {
        TextField field = new TextField();
        bindValue(field, rowAtom(row, Todo::title));
        return field;
    }

    private List<Control> controls() {
        ListView<Todo> list = new ListView<>();
        bindItems(list, todos, Todo::id);
        bindCells(list, TypingTest::field);
        TableView<Todo> table = new TableView<>();
        bindItems(table, todos, Todo::id);
        addColumn(table, "Id", Todo::id);
        addGraphicColumn(table, "Title", TypingTest::field);
        return List.of(list, table);
    }

    private static TextField fieldAt(Control control, int row) {
        return (TextField) flow(control).getVisibleCell(row).lookup(".text-field");
    }

    private TableView<Todo> editing(int row) {
        TableView<Todo> table = new TableView<>();
        bindItems(table, todos, Todo::id);
        TableColumn<Todo, String> title = addEditableColumn(table, "Title", Todo::title);
        shown(table);
        table.edit(row, title);
        settle(table);
        fieldAt(table, row).setText("draft");
        return table;
    }

    @Test
    void aFocusedNodeMovesWithItsRow() {
        for (Control control : controls()) {
            todos.set(all);
            shown(control);
            TextField field = fieldAt(control, 3);
            field.requestFocus();
            field.selectRange(1, 3);
            for (Runnable edit : List.<Runnable>of(
                    () -> todos.removeAt(0),
                    () -> todos.move(2, 5),
                    () -> todos.replace(0, new Todo(1, atom("other"), atom(true))),
                    () -> todos.add(new Todo(-1, atom("last"), atom(true))))) {
                edit.run();
                settle(control);
                assertThat(control.getScene().getFocusOwner()).isSameAs(field);
                assertThat(fieldAt(control, todos.get().indexOf(all.get(3)))).isSameAs(field);
                assertThat(field.getSelectedText()).isEqualTo("od");
                IntStream.range(0, 7)
                        .forEach(row -> assertThat(fieldAt(control, row).getText())
                                .isEqualTo(todos.get().get(row).title().get()));
            }
            field.appendText("!");
            assertThat(all).filteredOn(todo -> todo.title().get().endsWith("!")).containsExactly(all.get(3));
            all.get(3).title().set("todo 3");
            todos.remove(all.get(3));
            assertThat(control.getScene().getFocusOwner()).isSameAs(control);
            control.getScene().getWindow().hide();
            nextEvent();
            assertThat(all).noneMatch(todo -> todo.title().isConnected());
        }
    }

    @Test
    void aCellThatScrollsToAnotherRowGivesUpTheKeyboard() {
        for (Control control : controls()) {
            shown(control);
            fieldAt(control, 3).requestFocus();
            flow(control).scrollToTop(100);
            settle(control);
            assertThat(control.getScene().getFocusOwner()).isNotInstanceOf(TextField.class);
        }
    }

    @Test
    void typingIntoAnImmutableRowKeepsTheCaret() {
        ListAtom<Item> items = listAtom(items(20));
        TableView<Item> table = new TableView<>();
        bindItems(table, items, Item::id);
        addGraphicColumn(table, "Text", row -> {
            TextField field = new TextField();
            bindValue(
                    field,
                    writableComputed(
                            () -> row.get().text(),
                            text -> items.replace(
                                    row.get().id(), new Item(row.get().id(), text))));
            return field;
        });
        shown(table);
        fieldAt(table, 2).requestFocus();
        fieldAt(table, 2).positionCaret(0);
        for (String key : List.of("a", "b", "c")) {
            ((TextField) table.getScene().getFocusOwner()).replaceSelection(key);
            settle(table);
        }
        assertThat(items.get())
                .filteredOn(item -> !item.text().startsWith("item"))
                .containsExactly(new Item(2, "abcitem 2"));
    }

    @Test
    void anEditGoesOnWhileRowsComeAndGo() {
        TableView<Todo> table = editing(3);
        TextField field = fieldAt(table, 3);
        onWorker(() -> todos.add(new Todo(-1, atom("last"), atom(false))));
        settle(table);
        todos.removeAt(0);
        todos.move(2, 4);
        settle(table);
        assertThat(table.getEditingCell().getRow()).isEqualTo(4);
        assertThat(table.getScene().getFocusOwner()).isSameAs(field).isSameAs(fieldAt(table, 4));
        assertThat(all.get(3).title().get()).isEqualTo("todo 3");
        field.fireEvent(new ActionEvent());
        assertThat(table.getEditingCell()).isNull();
        assertThat(table.lookup(".text-field")).isNull();
        assertThat(all).filteredOn(todo -> todo.title().get().equals("draft")).containsExactly(all.get(3));
    }

    @Test
    void anEditWhoseRowMovesOutOfSightIsCommitted() {
        TableView<Todo> table = editing(3);
        todos.move(3, 150);
        assertThat(table.getEditingCell()).isNull();
        assertThat(all).filteredOn(todo -> todo.title().get().equals("draft")).containsExactly(all.get(3));
    }
}
