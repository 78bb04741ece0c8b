package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.bindSelection;

import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;

/** JavaFX selects a pressed row before it moves the focus, and so before an open cell elsewhere is left. */
class ClickOnAnotherListTest extends EditTestBase {
    @Test
    void whoeverFollowsTheSelectionSeesTheTextOfAnOpenCell() {
        Field<String> product = field("Tea", "product");
        TableView<Integer> lines = new TableView<>(FXCollections.observableArrayList(0));
        addEditableColumn(lines, "Product", row -> product);
        ListView<String> invoices = new ListView<>(FXCollections.observableArrayList("Another"));
        Atom<String> selected = atom(null, "selected");
        bindSelection(invoices, selected);
        show(lines, invoices);
        selected.onChange((next, previous) -> log.add(product.get()));
        retype(enter(lines), "Jam");
        mouse(invoices.lookup(".list-cell"), MouseEvent.MOUSE_PRESSED);
        settle();
        assertThat(log).containsExactly("Jam");
    }
}
