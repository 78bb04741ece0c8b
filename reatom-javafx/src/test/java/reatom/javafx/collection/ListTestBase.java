package reatom.javafx.collection;

import static reatom.core.Reatom.atom;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import reatom.core.Atom;
import reatom.javafx.FxTestBase;

/** Atomized rows, and ways to look at a control's cells. */
public abstract class ListTestBase extends FxTestBase {
    public record Todo(int id, Atom<String> title, Atom<Boolean> done) {}

    public record Item(int id, String text) {}

    public static List<Todo> todos(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> new Todo(id, atom("todo " + id), atom(false)))
                .toList();
    }

    public static List<Item> items(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> new Item(id, "item " + id))
                .toList();
    }

    public static Stage shown(Control control) {
        control.setPrefSize(400, 300);
        Stage stage = stageOf(new VBox(control));
        stage.show();
        settle(control);
        return stage;
    }

    public static void settle(Control control) {
        layOut(control.getScene().getRoot());
        nextEvent();
        layOut(control.getScene().getRoot());
        // A cell that was only measured lets go of its atoms after the event.
        nextEvent();
    }

    public static VirtualFlow<?> flow(Control control) {
        return (VirtualFlow<?>) control.lookup(".virtual-flow");
    }

    public static int visibleRows(Control control) {
        return flow(control).getLastVisibleCell().getIndex()
                - flow(control).getFirstVisibleCell().getIndex()
                + 1;
    }

    public static TableCell<?, ?> cell(TableView<?> table, int row) {
        return (TableCell<?, ?>) flow(table).getVisibleCell(row).lookup(".table-cell");
    }
}
