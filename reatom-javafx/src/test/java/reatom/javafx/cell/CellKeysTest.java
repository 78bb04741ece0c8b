package reatom.javafx.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.form.Forms.*;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;
import reatom.javafx.selection.FocusedCell;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.TableControl;

/** Tab goes from editor to editor, and each way out of an editor is a blur for its field. */
class CellKeysTest extends ListTestBase {
    record Line(int id, Field<String> name, Atom<Integer> count, Field<Boolean> agreed) {}

    private final List<Line> all = IntStream.range(0, 50)
            .mapToObj(id -> new Line(
                    id,
                    field("n" + (100 + id)).validate(required()).validateOnBlur(),
                    atom(id),
                    field(true).validate(agreed -> agreed ? null : "Agree").validateOnBlur()))
            .toList();
    private final ListAtom<Line> lines = listAtom(all);
    private final Atom<Line> selected = atom(null);
    private TableControl<Line> table;

    private void show(boolean tree) {
        if (tree) {
            TreeTableView<Line> view = new TreeTableView<>();
            addEditableColumn(view, "Name", Line::name);
            addColumn(view, "Id", Line::id);
            addCheckColumn(view, "Agreed", Line::agreed);
            view.getColumns().add(new TreeTableColumn<>("Stock"));
            addEditableColumn(view, "Count", Line::count, TextFormat.ints());
            bindTree(view, lines, line -> null, Line::id);
            bindSelection(view, selected);
            table = TableControl.of(view);
        } else {
            TableView<Line> view = new TableView<>();
            addEditableColumn(view, "Name", Line::name);
            addColumn(view, "Id", Line::id);
            addCheckColumn(view, "Agreed", Line::agreed);
            view.getColumns().add(new TableColumn<>("Stock"));
            addEditableColumn(view, "Count", Line::count, TextFormat.ints());
            bindItems(view, lines, Line::id);
            bindSelection(view, selected);
            table = TableControl.of(view);
        }
        shown(table.control).requestFocus();
        ((VBox) table.control.getParent()).getChildren().add(new Button("After"));
        settle(table.control);
    }

    private void open(int row, int column) {
        table.open(new RowControl.Position(row, table.columns.get(column)));
        settle(table.control);
    }

    private TextField input() {
        return (TextField) table.control.getScene().getFocusOwner();
    }

    private void press(KeyCode key, boolean shift) {
        input().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, false, false, false));
        settle(table.control);
    }

    private boolean isRed(int row, int column) {
        return FocusedCell.cellAt(table.control, row, table.columns.get(column))
                .getPseudoClassStates()
                .contains(PseudoClass.getPseudoClass("invalid"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tabCommitsAndWalksThroughAllEditorsAndBack(boolean tree) {
        show(tree);
        lines.set(all.subList(0, 16));
        table.columns.forEach(column -> column.setPrefWidth(200));
        table.control.setStyle("-fx-fixed-cell-size: 24");
        open(0, 0);
        for (int cell = 0; cell < 31; cell++) {
            assertThat(input().getSelectedText()).isEqualTo(cell % 2 == 0 ? "n" + (100 + cell / 2) : "" + cell / 2);
            assertThat(input().localToScene(10, 10).getX()).isBetween(0.0, 400.0);
            assertThat(input().localToScene(10, 10).getY()).isBetween(0.0, 300.0);
            input().setText("" + (500 + cell));
            press(KeyCode.TAB, false);
        }
        assertThat(selected.get()).isSameAs(all.get(15));
        for (int cell = 30; cell >= 0; cell--) {
            press(KeyCode.TAB, true);
            assertThat(input().getText()).isEqualTo("" + (500 + cell));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void refusedTextStaysAndTheLastCellLetsTheFocusGoOn(boolean tree) {
        show(tree);
        open(49, 4);
        input().setText("many");
        press(KeyCode.TAB, true);
        assertThat(input().getText()).isEqualTo("many");
        input().setText("7");
        press(KeyCode.TAB, false);
        assertThat(all.get(49).count().get()).isEqualTo(7);
        assertThat(table.control.getScene().getFocusOwner()).isInstanceOf(Button.class);
        assertThat(table.editing().row()).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tabStaysWithARowThatItsCommitSortsOutOfView(boolean tree) {
        show(tree);
        table.sortOrder.add(table.columns.get(0));
        open(2, 0);
        input().setText("z");
        press(KeyCode.TAB, false);
        assertThat(table.editing()).isEqualTo(new RowControl.Position(49, table.columns.get(4)));
        assertThat(input().getText()).isEqualTo("2");
    }

    @Test
    void tabOpensNoOtherRecordWhenItsRowIsFilteredOut() {
        show(false);
        bindItems(
                cast(),
                () -> all.stream()
                        .filter(line -> !line.name().get().equals("gone"))
                        .toList(),
                Line::id);
        open(2, 0);
        input().setText("gone");
        press(KeyCode.TAB, false);
        assertThat(table.editing().row()).isEqualTo(-1);
        assertThat(table.control.getScene().getFocusOwner()).isSameAs(table.control);
    }

    @Test
    void expandingABranchAboveAnEditorOpensNoEditorInAnotherRow() {
        show(true);
        @SuppressWarnings("unchecked")
        TreeTableView<Line> view = (TreeTableView<Line>) table.control;
        bindTree(view, () -> all.subList(0, 3), line -> line.id() == 0 ? all.subList(10, 13) : null, Line::id);
        open(2, 0);
        input().setText("draft");
        view.getTreeItem(0).setExpanded(true);
        settle(view);
        assertThat(view.lookupAll(".text-field")).isEmpty();
        assertThat(all).filteredOn(line -> line.name().get().equals("draft")).containsExactly(all.get(2));
        assertThat(view.getScene().getFocusOwner()).isSameAs(view);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFieldThatAsksForTheFocusIsRevealedInACollapsedBranch(int depth) {
        show(true);
        @SuppressWarnings("unchecked")
        TreeTableView<Line> view = (TreeTableView<Line>) table.control;
        bindTree(
                view,
                () -> all.subList(0, 1),
                line -> log.add(line.id()) ? List.of(all.get(line.id() + 1)) : null,
                Line::id);
        // The tree knows the children of a row in view, and all rows that the user has seen.
        for (int row = 0; depth > 1 && row < depth; row++) {
            view.getTreeItem(row).setExpanded(true);
        }
        view.getTreeItem(0).setExpanded(false);
        settle(view);
        assertThat(log).doesNotContain(depth + 1);

        all.get(depth).name().focusRequest().run();
        settle(view);
        assertThat(table.editing().row()).isEqualTo(depth);
        assertThat(input().getText()).isEqualTo("n" + (100 + depth));
    }

    @SuppressWarnings("unchecked")
    private TableView<Line> cast() {
        return (TableView<Line>) table.control;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyWayOutButEscapeValidatesOnBlur(boolean tree) {
        show(tree);
        for (Runnable leave : List.<Runnable>of(
                () -> input().fireEvent(new ActionEvent()),
                () -> press(KeyCode.TAB, false),
                () -> table.control.requestFocus(),
                () -> table.edit(new RowControl.Position(-1, null)))) {
            for (String text : List.of("", "filled")) {
                open(1, 0);
                input().setText(text);
                leave.run();
                settle(table.control);
                assertThat(isRed(1, 0)).isEqualTo(text.isEmpty());
            }
        }
        all.get(2).name().set("");
        open(2, 0);
        press(KeyCode.ESCAPE, false);
        assertThat(isRed(2, 0)).isFalse();

        CheckBox box = (CheckBox)
                FocusedCell.cellAt(table.control, 3, table.columns.get(2)).lookup(".check-box");
        box.fire();
        assertThat(isRed(3, 2)).isTrue();
        box.fire();
        assertThat(isRed(3, 2)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEditOutlastsARefreshAndDoesNotComeBackOnceItHasEnded(boolean tree) {
        show(tree);
        open(1, 0);
        input().setText("draft");
        if (table.control instanceof TreeTableView<?> view) {
            view.refresh();
        } else {
            cast().refresh();
        }
        settle(table.control);
        assertThat(table.control.lookupAll(".text-field")).containsExactly(input());
        assertThat(input().getText()).isEqualTo("draft");
        assertThat(all.get(1).name().get()).isEqualTo("n101");

        flow(table.control).scrollToTop(30);
        settle(table.control);
        flow(table.control).scrollToTop(0);
        settle(table.control);
        assertThat(all.get(1).name().get()).isEqualTo("draft");
        assertThat(table.editing().row()).isEqualTo(-1);
        assertThat(table.control.lookupAll(".text-field")).isEmpty();
    }
}
