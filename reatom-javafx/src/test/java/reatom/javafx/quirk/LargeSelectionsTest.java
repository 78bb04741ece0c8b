package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import javafx.collections.FXCollections;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import reatom.javafx.FxTestBase;

class LargeSelectionsTest extends FxTestBase {
    @Test
    void theIndicesGoAtOnceAndTheModelWorksAfterwards() {
        TableView<String> table = new TableView<>(FXCollections.observableList(Collections.nCopies(6_000, "row")));
        var model = table.getSelectionModel();
        model.setSelectionMode(SelectionMode.MULTIPLE);
        model.selectAll();
        LargeSelections.prepareToClear(model);
        assertThat(model.getSelectedIndices()).isEmpty();
        model.clearSelection();
        model.selectIndices(3, 5);
        assertThat(model.getSelectedIndices()).containsExactly(3, 5);
        assertThat(model.getSelectedCells()).hasSize(2);
        assertThat(model.getSelectedItems()).hasSize(2);
    }
}
