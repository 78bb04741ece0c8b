package reatom.demo.examples;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UP;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.toAtom;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import reatom.core.Computed;
import reatom.demo.examples.CellsModel.Cell;
import reatom.demo.examples.Formula.Address;

/** The spreadsheet's table. Only the cells in view, and those that they read, are kept up to date. */
final class CellsView {
    private CellsView() {}

    static Node of(CellsModel model) {
        TableView<Integer> table = styled(new TableView<>(), "spreadsheet", Styles.DENSE, Styles.BORDERED);
        table.getItems().setAll(IntStream.range(0, CellsModel.ROWS).boxed().toList());
        styled(addColumn(table, "", row -> row), "row-number").setPrefWidth(48);
        IntStream.range(0, CellsModel.COLUMNS).forEach(column -> {
            Function<Integer, Cell> cell = row -> model.cell(new Address(column, row));
            addEditableColumn(
                            table,
                            Character.toString('A' + column),
                            row -> cell.apply(row).text(),
                            row -> cell.apply(row).result().get().shown())
                    .setPrefWidth(110);
        });
        for (TableColumn<Integer, ?> column : table.getColumns()) {
            column.setSortable(false);
            column.setReorderable(false);
        }
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().select(0, table.getColumns().get(1));

        Computed<Address> focused = toAtom(table.getFocusModel().focusedCellProperty())
                .map(at -> new Address(Math.max(0, at.getColumn() - 1), Math.max(0, at.getRow())));
        addKeys(table);
        onShortcut(table, "Delete", () -> model.cell(focused.get()).text().set(""), table::isFocused);

        Label source = new Label();
        bind(
                source,
                Label::textProperty,
                () -> focused.get() + ": " + model.cell(focused.get()).text().get());
        Label problem = styled(new Label(), Styles.DANGER);
        bind(
                problem,
                Label::textProperty,
                () -> model.cell(focused.get()).result().get().problem());

        return grow(new VBox(8, source, grow(table), problem));
    }

    /** Typing replaces a cell. In its editor, Enter, Tab, Up and Down commit and move on. */
    private static void addKeys(TableView<Integer> table) {
        table.setOnKeyTyped(event -> {
            if (table.equals(event.getTarget())
                    && !event.isMetaDown()
                    && event.getCharacter().matches("\\P{Cntrl}+")) {
                TablePosition<?, ?> at = table.getFocusModel().getFocusedCell();
                table.edit(at.getRow(), table.getVisibleLeafColumn(Math.max(1, at.getColumn())));
                if (table.getScene().getFocusOwner() instanceof TextField editor) {
                    editor.replaceSelection(event.getCharacter());
                    // As in other spreadsheets. In an edit that began with Enter or F2, these move the caret.
                    editor.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
                        if (!key.isShiftDown() && (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT)) {
                            commitAndMove(table, key, key.getCode());
                        }
                    });
                }
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            KeyCode move = switch (event.getCode()) {
                case ENTER -> event.isShiftDown() ? KeyCode.UP : KeyCode.DOWN;
                case TAB -> event.isShiftDown() ? KeyCode.LEFT : KeyCode.RIGHT;
                case UP, DOWN -> event.getCode();
                default -> null;
            };
            if (move != null && event.getTarget() instanceof TextField) {
                commitAndMove(table, event, move);
            }
        });
    }

    /** Leaving the editor commits it, and the table's own arrow keys know how to scroll. */
    private static void commitAndMove(TableView<Integer> table, KeyEvent cause, KeyCode arrow) {
        cause.consume();
        table.requestFocus();
        table.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", arrow, false, false, false, false));
    }
}
