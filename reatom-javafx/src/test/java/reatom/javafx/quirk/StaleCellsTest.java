package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import reatom.javafx.FxTestBase;

/** Shows the fault that {@link StaleCells} prevents, in the versions of JavaFX that have it. */
class StaleCellsTest extends FxTestBase {
    @Test
    void aStockRowThatKeepsItsItemLeavesItsCellsAtTheOldIndex() {
        boolean faulty = System.getProperty("javafx.version").startsWith("21");
        assertThat(indexOfCellInRowMovedTo1(table -> {})).isEqualTo(faulty ? 0 : 1);
    }

    @Test
    void unlessThatIsPrevented() {
        assertThat(indexOfCellInRowMovedTo1(StaleCells::prevent)).isEqualTo(1);
    }

    private static int indexOfCellInRowMovedTo1(Consumer<Control> prepare) {
        TableView<String> table = new TableView<>(FXCollections.observableArrayList("same", "same"));
        table.getColumns().add(new TableColumn<>());
        prepare.accept(table);
        layOut(inWindow(table));
        IndexedCell<?> row = FlowParts.flowOf(table).getVisibleCell(0);
        row.updateIndex(1);
        return FlowParts.cellsIn(row).get(0).getIndex();
    }
}
