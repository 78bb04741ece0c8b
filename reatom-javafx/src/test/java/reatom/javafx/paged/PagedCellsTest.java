package reatom.javafx.paged;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.ReatomFx.addColumn;

import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.util.Callback;
import org.junit.jupiter.api.Test;

/** The application's own table cells count as empty in a row that has not come. */
class PagedCellsTest extends PagedTestBase {
    final Callback<TableColumn<Row, Integer>, TableCell<Row, Integer>> amounts = column -> new TableCell<>() {
        @Override
        protected void updateItem(Integer amount, boolean empty) {
            super.updateItem(amount, empty);
            if (!empty && amount == null) {
                log.add("null at " + getIndex());
            }
            setText(empty ? null : "$" + amount);
        }
    };

    /** A column with no values, as for a button. */
    void addActions() {
        TableColumn<Row, Void> actions = new TableColumn<>();
        actions.setCellFactory(column -> new TableCell<>() {
            @Override
            protected void updateItem(Void nothing, boolean empty) {
                super.updateItem(null, empty);
                Row row = empty ? null : getTableView().getItems().get(getIndex());
                if (!empty && row == null) {
                    log.add("no row at " + getIndex());
                }
                setText(row == null ? null : "delete " + row.id());
            }
        });
        table.getColumns().add(actions);
    }

    void scrollAround() {
        for (int place : new int[] {5000, 7000, 0, 9000}) {
            table.scrollTo(place);
            pass(0);
            if (place > 0) {
                assertThat(screen()).containsOnly("Loading\u2026");
            }
            load();
            assertThat(screen()).contains("row %d|$%<d|delete %<d".formatted(place));
        }
        divisor.set(5000);
        load();
        assertThat(screen()).containsExactly("row 0|$0|delete 0", "row 5000|$5000|delete 5000");
        divisor.set(1);
        load();
        assertThat(screen()).contains("row 5|$5|delete 5");
        assertThat(log).isEmpty();
    }

    @Test
    void inColumnsThatWereThereFromTheStart() {
        makeTable();
        addColumn(table, "Amount", Row::id).setCellFactory(amounts);
        addActions();
        show(table);
        load();
        scrollAround();
    }

    @Test
    void inColumnsThatAreAddedLater() {
        showLoadedTable();
        addColumn(table, "Amount", Row::id).setCellFactory(amounts);
        addActions();
        load();
        scrollAround();
    }

    @Test
    void aColumnGetsItsOwnFactoryBackWithOtherItems() {
        makeTable();
        TableColumn<Row, Integer> amount = addColumn(table, "Amount", Row::id);
        amount.setCellFactory(amounts);
        table.setItems(FXCollections.observableArrayList());
        assertThat(amount.getCellFactory()).isSameAs(amounts);
    }

    TextField typeInStockEditor(int row) {
        makeTable();
        table.setEditable(true);
        TableColumn<Row, String> text = addColumn(table, "Stock", Row::text);
        text.setEditable(true);
        text.setCellFactory(TextFieldTableCell.forTableColumn());
        text.setOnEditCommit(edit -> log.add(edit.getRowValue().id() + " " + edit.getNewValue()));
        show(table);
        load();
        table.scrollTo(row - 3);
        pass(0);
        table.edit(row, text);
        TextField field = (TextField) table.lookup(".text-field");
        field.setText("typed");
        return field;
    }

    @Test
    void aStockEditorKeepsItsTextWhileOtherRowsArrive() {
        TextField field = typeInStockEditor(93);
        load();
        assertThat(table.getItems().get(100)).isNotNull();
        assertThat(table.getEditingCell()).isNotNull();
        refresh();
        assertThat(table.lookup(".text-field")).isSameAs(field);
        field.fireEvent(new ActionEvent());
        assertThat(log).containsExactly("93 typed");
    }

    @Test
    void aStockEditorClosesWhenAnotherRecordTakesItsPlace() {
        var unused = typeInStockEditor(3);
        insertOnTop(-1);
        refresh();
        assertThat(table.getEditingCell()).isNull();
        assertThat(table.isEditable()).isTrue();
        assertThat(log).isEmpty();
    }
}
