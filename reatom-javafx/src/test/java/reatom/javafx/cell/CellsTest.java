package reatom.javafx.cell;

import static org.assertj.core.api.Assertions.*;
import static reatom.core.Reatom.*;
import static reatom.core.form.Forms.formLocale;
import static reatom.core.primitive.Primitives.*;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.core.form.TextFormat;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;

class CellsTest extends ListTestBase {
    private final List<Todo> all = todos(1000);
    private final ListAtom<Todo> todos = listAtom(all);

    private ListView<Todo> checkList() {
        ListView<Todo> list = new ListView<>(toObservableList(todos, Todo::id));
        bindCells(list, row -> {
            log.add("built");
            CheckBox box = new CheckBox();
            bindValue(box, rowAtom(row, Todo::done));
            bind(box, CheckBox::textProperty, () -> row.get().title().get());
            return box;
        });
        shown(list);
        return list;
    }

    private TableView<Todo> table(Consumer<TableView<Todo>> columns) {
        TableView<Todo> table = new TableView<>();
        columns.accept(table);
        bindItems(table, todos, Todo::id);
        shown(table);
        return table;
    }

    private static CheckBox box(Control control, int row) {
        return (CheckBox) flow(control).getVisibleCell(row).lookup(".check-box");
    }

    private long connected() {
        return all.stream()
                .filter(todo -> todo.title().isConnected() || todo.done().isConnected())
                .count();
    }

    @Test
    void reusingACellWritesNothing() {
        all.forEach(todo -> Wiring.afterChange(todo.done(), (done, before) -> log.add(todo.id())));
        for (Control control : List.of(checkList(), table(table -> addCheckColumn(table, "Done", Todo::done)))) {
            all.get(0).done().set(false);
            log.clear();
            box(control, 0).fire();
            for (int row : new int[] {5, 500, 990, 0}) {
                flow(control).scrollToTop(row);
                settle(control);
                assertThat(box(control, row).isSelected()).isEqualTo(row == 0);
            }
            assertThat(log).filteredOn(Integer.class::isInstance).containsExactly(0);
        }
    }

    @Test
    void aGraphicIsBuiltOncePerCell() {
        ListView<Todo> list = checkList();
        for (int row = 0; row < 900; row += 100) {
            list.scrollTo(row);
            settle(list);
            assertThat(box(list, row).getText()).isEqualTo("todo " + row);
        }
        assertThat(log.size()).isLessThan(2 * visibleRows(list));
    }

    @Test
    void onlyVisibleCellsHoldSubscriptions() {
        for (Supplier<Control> make : List.<Supplier<Control>>of(
                this::checkList,
                () -> table(
                        table -> addColumn(table, "Title", todo -> todo.title().get())))) {
            todos.set(all);
            Control control = make.get();
            flow(control).scrollToTop(500);
            settle(control);
            assertThat(connected()).isEqualTo(visibleRows(control));
            control.setPrefHeight(120);
            settle(control);
            assertThat(connected()).isEqualTo(visibleRows(control));
            todos.set(all.subList(0, 2));
            settle(control);
            assertThat(connected()).isEqualTo(2);
            control.getScene().getWindow().hide();
            nextEvent();
            assertThat(connected()).isZero();
        }
    }

    @Test
    void oneRowsAtomTouchesOneCell() {
        TableView<Todo> table = table(view -> addColumn(
                view, "Title", todo -> log.add(todo.id()) ? todo.title().get() : ""));
        log.clear();
        all.get(3).title().set("edited");
        all.get(900).title().set("unseen");
        settle(table);
        assertThat(log).containsExactly(3);
        assertThat(cell(table, 3).getText()).isEqualTo("edited");
    }

    @Test
    void treeCellsFollowTheirAtoms() {
        TreeView<Todo> tree = new TreeView<>(new TreeItem<>(all.get(0)));
        tree.getRoot().getChildren().add(new TreeItem<>(all.get(1)));
        tree.getRoot().setExpanded(true);
        bindCellText(tree, todo -> todo.title().get());
        shown(tree);
        all.get(1).title().set("leaf");
        assertThat(flow(tree).getVisibleCell(1).getText()).isEqualTo("leaf");
        tree.getRoot().setExpanded(false);
        settle(tree);
        assertThat(connected()).isEqualTo(1);
    }

    @Test
    void aSortedTableFollowsItsColumnsAtoms() {
        TableView<Todo> table = table(view -> view.getSortOrder().add(addEditableColumn(view, "Title", Todo::title)));
        all.get(700).title().set("a");
        assertThat(table.getItems().get(0).id()).isEqualTo(700);
        assertThat(todos.get()).isEqualTo(all);
        table.getSortOrder().clear();
        assertThat(table.getItems()).isEqualTo(all);
    }

    private static TextField type(TableView<Todo> table, int row, String text) {
        table.edit(row, table.getColumns().get(0));
        layOut(table);
        TextField field = (TextField) cell(table, row).getGraphic();
        field.setText(text);
        return field;
    }

    @Test
    void anEditorCommitsOnEnterAndOnLeavingButNotOnEscape() {
        TableView<Todo> table = table(view -> addEditableColumn(
                view, "Title", Todo::title, todo -> todo.title().get().length()));
        type(table, 0, "abc").fireEvent(new ActionEvent());
        assertThat(cell(table, 0).getText()).isEqualTo("3");
        assertThat(table.getEditingCell()).isNull();
        type(table, 1, "no")
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
        type(table, 2, "scrolled");
        table.scrollTo(500);
        settle(table);
        assertThat(all)
                .filteredOn(todo -> !todo.title().get().startsWith("todo"))
                .extracting(todo -> todo.id() + todo.title().get())
                .containsExactly("0abc", "2scrolled");
    }

    @Test
    void textThatCannotBeParsedKeepsTheEditorOpen() {
        Atom<Integer> count = atom(1);
        TableView<Todo> table = table(view -> addEditableColumn(view, "Count", todo -> count, TextFormat.ints()));
        TextField field = type(table, 0, "x");
        field.fireEvent(new ActionEvent());
        assertThat(field.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("invalid"));
        assertThat(field.getTooltip().getText())
                .isEqualTo(field.getAccessibleHelp())
                .contains("number");
        field.setText("");
        assertThat(field.getTooltip()).isNull();
        field.fireEvent(new ActionEvent());
        assertThat(field.getAccessibleHelp()).isEqualTo("Enter a number");
        assertThat(count.get()).isEqualTo(1);
        assertThat(cell(table, 0).getStyleClass()).contains("text-field-table-cell");
        field.setText("12");
        field.fireEvent(new ActionEvent());
        assertThat(cell(table, 0).getStyleClass()).doesNotContain("text-field-table-cell");
        assertThat(count.get()).isEqualTo(12);
    }

    @Test
    void anEditableColumnFollowsTheLocaleAndMayBeOptional() {
        formLocale().set(Locale.GERMANY);
        Atom<Double> price = atom(null);
        TableView<Todo> table = table(view -> addEditableColumn(
                view, "Price", todo -> price, TextFormat.doubles().optional()));
        type(table, 0, "1,5").fireEvent(new ActionEvent());
        assertThat(price.get()).isEqualTo(1.5);
        assertThat(cell(table, 0).getText()).isEqualTo("1,5");
        formLocale().set(Locale.US);
        assertThat(cell(table, 0).getText()).isEqualTo("1.5");
        type(table, 0, " ").fireEvent(new ActionEvent());
        assertThat(price.get()).isNull();
    }

    @Test
    void treeCellsAreReusedWithTheirIcons() {
        TreeView<Todo> tree = new TreeView<>(new TreeItem<>());
        all.forEach(todo -> tree.getRoot().getChildren().add(new TreeItem<>(todo, new Label("icon " + todo.id()))));
        tree.setShowRoot(false);
        bindCellText(tree, todo -> todo.title().get());
        Stage stage = shown(tree);
        for (int top : new int[] {500, 503, 498, 0}) {
            tree.scrollTo(top);
            settle(tree);
            for (int row = top; row < top + 8; row++) {
                assertThat(flow(tree).getVisibleCell(row).getText()).isEqualTo("todo " + row);
                assertThat(texts(flow(tree).getVisibleCell(row))).containsExactly("icon " + row);
            }
            assertThat(connected()).isEqualTo(visibleRows(tree));
        }
        stage.hide();
        nextEvent();
        assertThat(connected()).isZero();
    }

    @Test
    void aFailingCellIsEmptyAndRecovers() {
        ListView<Todo> list = new ListView<>(toObservableList(todos));
        bindCellText(list, todo -> todo.title().get().substring(5));
        shown(list);
        all.get(2).title().set("x");
        assertThat(takeError()).isInstanceOf(StringIndexOutOfBoundsException.class);
        assertThat(flow(list).getVisibleCell(2).getText()).isEmpty();
        all.get(2).title().set("todo two");
        assertThat(flow(list).getVisibleCell(2).getText()).isEqualTo("two");
    }

    @Test
    void anEditorTakesKeysBeforeTheNextPulse() {
        Todo todo = todos(1).get(0);
        TableView<Todo> edited = new TableView<>();
        edited.getItems().add(todo);
        addEditableColumn(edited, "Title", Todo::title);
        shown(edited);
        edited.edit(0, edited.getColumns().get(0));
        edited.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "x", "", KeyCode.UNDEFINED, false, false, false, false));
        edited.edit(-1, null);
        assertThat(todo.title().get()).isEqualTo("x");
    }
}
