package reatom.javafx.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.FxTestBase;

class SelectionScrollerTest extends FxTestBase {
    private final ListAtom<Integer> rows =
            listAtom(IntStream.range(0, 500).boxed().toList());
    private final Atom<Integer> selected = atom(300);

    private static IntStream inView(Control control) {
        nextEvent();
        layOut(control.getScene().getRoot());
        VirtualFlow<?> flow = (VirtualFlow<?>) control.lookup(".virtual-flow");
        return IntStream.rangeClosed(
                flow.getFirstVisibleCell().getIndex(), flow.getLastVisibleCell().getIndex());
    }

    @Test
    void aListScrollsToANewSelectionOnlyAsFarAsNeeded() {
        ListView<Integer> list = new ListView<>();
        bindItems(list, rows, row -> row);
        bindSelection(list, selected);
        revealSelection(list);
        inWindow(list);
        assertThat(inView(list)).contains(300);
        int top = inView(list).min().orElseThrow();
        selected.set(top + 3);
        assertThat(inView(list)).startsWith(top);
        batch(() -> {
            rows.add(500);
            selected.set(500);
        });
        assertThat(inView(list)).contains(500);
    }

    @Test
    void aTableFollowsARowInViewButNotOneThatTheUserHasLeft() {
        TableView<Integer> table = new TableView<>();
        bindItems(table, rows, row -> row);
        addColumn(table, "Row", row -> row);
        bindSelection(table, selected);
        revealSelection(table);
        inWindow(table);
        assertThat(inView(table)).contains(300);
        rows.move(300, 100);
        assertThat(inView(table)).contains(100);

        table.scrollTo(400);
        assertThat(inView(table)).contains(400);
        rows.add(0, -1);
        assertThat(inView(table)).doesNotContain(101);
    }

    @Test
    void aTreeScrollsToItsSelectedItem() {
        TreeItem<Integer> root = new TreeItem<>(-1);
        rows.get().forEach(row -> root.getChildren().add(new TreeItem<>(row)));
        root.setExpanded(true);
        TreeView<Integer> tree = new TreeView<>(root);
        revealSelection(tree);
        inWindow(tree);
        tree.getSelectionModel().select(200);
        assertThat(inView(tree)).contains(200);
    }
}
