package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.control.cell.CheckBoxTableCell;
import javafx.scene.control.cell.CheckBoxTreeTableCell;
import javafx.scene.control.cell.TextFieldTableCell;
import org.junit.jupiter.api.Test;
import reatom.javafx.FxTestBase;

/** Fails when JavaFX renames or rearranges what its skins keep cells in. */
class FlowPartsTest extends FxTestBase {
    @Test
    void everyKindOfControlHasItsRowsInASheet() {
        TableView<String> table = new TableView<>(FXCollections.observableArrayList("a"));
        table.getColumns().add(new TableColumn<>());
        TreeTableView<String> treeTable = new TreeTableView<>(new TreeItem<>("a"));
        treeTable.getColumns().add(new TreeTableColumn<>());
        for (Control control :
                List.of(new ListView<>(table.getItems()), new TreeView<>(new TreeItem<>("a")), table, treeTable)) {
            List<IndexedCell<?>> adopted = new ArrayList<>();
            var unused = FlowParts.onEachRow(control, adopted::add);
            assertThat(FlowParts.flowOf(control)).isNull();
            layOut(inWindow(control));

            IndexedCell<?> first = FlowParts.flowOf(control).getVisibleCell(0);
            assertThat(FlowParts.rowsOf(control)).contains(first);
            assertThat(adopted).containsAll(FlowParts.rowsOf(control)).doesNotHaveDuplicates();
            assertThat(FlowParts.cellsIn(first)).hasSize(control == table || control == treeTable ? 1 : 0);
        }
    }

    @Test
    void stockCellsHaveTheStyleClassesThatOursCopy() {
        assertThat(new TextFieldTableCell<>().getStyleClass()).contains(CellStyles.TEXT_FIELD);
        assertThat(new CheckBoxTableCell<>().getStyleClass()).contains(CellStyles.CHECK_BOX);
        assertThat(new CheckBoxTreeTableCell<>().getStyleClass()).contains(CellStyles.TREE_CHECK_BOX);
    }
}
