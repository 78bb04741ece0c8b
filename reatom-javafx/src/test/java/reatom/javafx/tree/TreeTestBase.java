package reatom.javafx.tree;

import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.TreeCell;
import javafx.scene.control.skin.VirtualFlow;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.FxTestBase;

/** Folders with atomized children, and ways to look at a tree's rows. */
abstract class TreeTestBase extends FxTestBase {
    record Folder(int id, Atom<String> name, ListAtom<Folder> children) {
        @Override
        public String toString() {
            return "f" + id;
        }
    }

    final ListAtom<Folder> roots = listAtom(List.of(), "roots");

    static Folder folder(int id, Folder... children) {
        return new Folder(id, atom("f" + id), listAtom(List.of(children)));
    }

    static void shown(Control control) {
        control.setPrefSize(400, 300);
        inWindow(control);
        settle(control);
    }

    static void settle(Control control) {
        layOut(control.getScene().getRoot());
        nextEvent();
        layOut(control.getScene().getRoot());
        nextEvent();
    }

    static VirtualFlow<?> flow(Control control) {
        return (VirtualFlow<?>) control.lookup(".virtual-flow");
    }

    /** Returns the texts in view, which in a tree table are those of the first column. */
    static List<String> onScreen(Control control) {
        settle(control);
        VirtualFlow<?> flow = flow(control);
        List<String> texts = new ArrayList<>();
        for (int row = flow.getFirstVisibleCell().getIndex(); row < flow.getCellCount(); row++) {
            IndexedCell<?> cell = flow.getVisibleCell(row);
            if (cell == null) {
                break;
            }
            texts.add(((Labeled) (cell instanceof TreeCell ? cell : cell.lookup(".tree-table-cell"))).getText());
        }
        return texts;
    }

    static <T> List<T> itemsOf(TreeControl<T> tree) {
        return IntStream.range(0, tree.size())
                .mapToObj(row -> tree.itemAt(row).getValue())
                .toList();
    }
}
