package reatom.javafx.cell;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.control.ItemNames;
import reatom.javafx.control.RowAtom;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.property.ValueComparison;

/** Gives lists, combo boxes and trees reactive cells. */
public final class Cells {
    private Cells() {}

    /** Gives a list cells that show a text. */
    public static <T> void text(ListView<T> list, Function<? super T, String> text) {
        requireNonNull(text, "text");
        install(list, cell -> new CellContent.Text<>(cell, text));
    }

    /** Gives a combo box cells that show a text, which also names its items in the editor. */
    public static <T> void text(ComboBox<T> box, Function<? super T, String> text) {
        requireNonNull(text, "text");
        Context context = FxThread.install();
        Function<IndexedCell<?>, CellContent<T>> content = cell -> new CellContent.Text<>(cell, text);
        ItemNames.install(box, text);
        box.setCellFactory(view -> new OfList<>(context, content));
        box.setButtonCell(new OfList<>(context, content));
    }

    /** Gives a tree cells that show a text. */
    public static <T> void text(TreeView<T> tree, Function<? super T, String> text) {
        requireNonNull(text, "text");
        install(tree, cell -> {
            // Not a binding: a skin takes the graphic away when another cell has adopted the node.
            cell.treeItemProperty()
                    .flatMap(TreeItem::graphicProperty)
                    .addListener((icon, was, is) -> cell.setGraphic(is));
            return new CellContent.Text<>(cell, text);
        });
    }

    /** Gives a list cells that show a node. */
    public static <T> void graphic(ListView<T> list, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> render) {
        requireNonNull(render, "row");
        install(list, cell -> new GraphicContent<>(cell, render));
    }

    /** Gives a tree cells that show a node. */
    public static <T> void graphic(TreeView<T> tree, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> render) {
        requireNonNull(render, "row");
        install(tree, cell -> new GraphicContent<>(cell, render));
    }

    /** Returns an atom that reads and writes the atom of whichever item {@code row} holds. */
    public static <T, V extends @Nullable Object> Atom<V> rowAtom(
            ReadOnlyAtom<? extends @Nullable T> row, Function<? super T, ? extends Atom<V>> part) {
        return new RowAtom<T, V>(row, part);
    }

    private static <T> void install(ListView<T> list, Function<IndexedCell<?>, CellContent<T>> content) {
        Context context = FxThread.install();
        list.setCellFactory(view -> new OfList<>(context, content));
    }

    private static <T> void install(TreeView<T> tree, Function<TreeCell<T>, CellContent<T>> content) {
        Context context = FxThread.install();
        tree.setCellFactory(view -> new OfTree<>(context, content));
    }

    private static final class OfList<T> extends ListCell<T> {
        private final CellItem<T> cellItem;

        OfList(Context context, Function<IndexedCell<?>, CellContent<T>> content) {
            cellItem = new CellItem<>(context, content.apply(this));
            cellItem.watch(visibleProperty());
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            cellItem.park(false);
        }

        @Override
        protected boolean isItemChanged(@Nullable T was, @Nullable T is) {
            return !ValueComparison.same(was, is);
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            cellItem.put(empty ? null : item);
        }
    }

    private static final class OfTree<T> extends TreeCell<T> {
        private final CellItem<T> cellItem;

        OfTree(Context context, Function<TreeCell<T>, CellContent<T>> content) {
            cellItem = new CellItem<>(context, content.apply(this));
            cellItem.watch(visibleProperty());
        }

        @Override
        public void updateIndex(int place) {
            super.updateIndex(place);
            cellItem.park(false);
        }

        @Override
        protected void updateItem(@Nullable T value, boolean empty) {
            super.updateItem(value, empty);
            StatusItem.hide(this);
            cellItem.put(empty ? null : value);
            StatusItem.show(this, getTreeItem());
        }
    }
}
