package reatom.javafx.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.bindTree;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;

/** A selection may open a dialog, behind which the rows change. The model then ends with row numbers that are out of date. */
class RowsChangeBehindADialogTest extends ListTestBase {
    private final ListAtom<String> rows = listAtom(List.of("a", "b", "c", "d", "e"));
    private final Atom<String> selected = atom("b");
    private RowControl<?> control;
    private MultipleSelectionModel<?> model;
    private boolean asked;

    @ParameterizedTest
    @ValueSource(strings = {"list", "table", "tree", "treeTable"})
    void theRowsGoOnEvenIfTheSelectedOneLeaves(String kind) {
        show(kind);
        selected.onChange((is, was) -> askOnce(() -> {
            rows.removeAt(0);
            log.add(shownRows());
            rows.set(List.of());
            rows.set(List.of("x", "y"));
            log.add(shownRows());
        }));
        model.clearAndSelect(3);
        assertThat(log).containsExactly(List.of("b", "c", "d", "e"), List.of("x", "y"));
        assertSelected(null, -1);
        model.select(1);
        assertSelected("y", 1);
    }

    @ParameterizedTest
    @CsvSource({"table,false", "table,true", "treeTable,false", "treeTable,true"})
    void aDialogFromTheModelsOwnListenerLeavesTheRightItem(String kind, boolean byAtom) {
        show(kind);
        model.selectedItemProperty().addListener((property, was, is) -> askOnce(() -> rows.removeAt(0)));
        if (byAtom) {
            selected.set("d");
        } else {
            model.clearAndSelect(3);
        }
        assertSelected("d", 2);
    }

    private void show(String kind) {
        switch (kind) {
            case "list" -> {
                ListView<String> list = new ListView<>();
                bindItems(list, rows, row -> row);
                bindSelection(list, selected);
                control = RowControl.of(list);
            }
            case "table" -> {
                TableView<String> table = new TableView<>();
                addColumn(table, "Name", row -> row);
                bindItems(table, rows, row -> row);
                bindSelection(table, selected);
                control = RowControl.of(table);
            }
            case "tree" -> {
                TreeView<String> tree = new TreeView<>();
                bindTree(tree, rows, row -> null, row -> row);
                bindSelection(tree, selected);
                control = RowControl.of(tree);
            }
            default -> {
                TreeTableView<String> table = new TreeTableView<>();
                addColumn(table, "Name", row -> row);
                bindTree(table, rows, row -> null, row -> row);
                bindSelection(table, selected);
                control = RowControl.of(table);
            }
        }
        model = control.selection();
        // Painting would take most of the time.
        control.control.setOpacity(0);
        shown(control.control);
    }

    private void askOnce(Runnable meanwhile) {
        if (!asked) {
            asked = true;
            Stage dialog = stageOf(new VBox());
            Platform.runLater(() -> {
                try {
                    nextEvent();
                    meanwhile.run();
                    nextEvent();
                } finally {
                    dialog.close();
                }
            });
            dialog.showAndWait();
        }
    }

    private List<Object> shownRows() {
        nextEvent();
        return IntStream.range(0, control.size())
                .<Object>mapToObj(control::itemAt)
                .toList();
    }

    private void assertSelected(String item, int row) {
        settle(control.control);
        Object lead = model.getSelectedItem();
        assertThat(selected.get()).isEqualTo(item);
        assertThat(lead instanceof TreeItem<?> branch ? branch.getValue() : lead)
                .isEqualTo(item);
        assertThat(model.getSelectedIndex()).isEqualTo(row);
        assertThat(model.getSelectedIndices()).isEqualTo(row < 0 ? List.of() : List.of(row));
    }
}
