package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.addCheckColumn;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.addGraphicColumn;
import static reatom.javafx.ReatomFx.bindCells;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindTree;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.rowAtom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;

/** A gesture acts on the row that it began on, or on nothing, whatever happens to the list before it ends. */
class GestureTest extends EditTestBase {
    private record Row(int id, Atom<Boolean> done, Atom<Double> level, Atom<String> title) {}

    private enum Gesture {
        BUTTON,
        BUTTON_WITHOUT_FOCUS,
        SPACE,
        CHECK,
        DRAG,
        MENU,
        CHECK_COLUMN,
        CELL_EDITOR
    }

    private enum Change {
        NONE,
        INSERT,
        REMOVE_ABOVE,
        REMOVE_IT,
        SHUFFLE,
        REPLACE_IT,
        REPLACE_ALL,
        SCROLL
    }

    private int lastId;

    @Test
    void inBoundItems() {
        Atom<List<Row>> items = atom(List.of());
        ListView<Row> list = new ListView<>();
        bindItems(list, items, Row::id);
        bindCells(list, this::nodes);
        tryAll(list, items::set);
        TableView<Row> table = table();
        bindItems(table, items, Row::id);
        tryAll(table, items::set);
    }

    @Test
    void inAPlainList() {
        ObservableList<Row> items = FXCollections.observableArrayList();
        ListView<Row> list = new ListView<>(items);
        bindCells(list, this::nodes);
        tryAll(list, items::setAll);
        TableView<Row> table = table();
        table.setItems(items);
        tryAll(table, items::setAll);
        tryAll(table, rows -> table.setItems(FXCollections.observableArrayList(rows)));
    }

    @Test
    void inATree() {
        TreeView<Row> tree = new TreeView<>(new TreeItem<>());
        tree.setShowRoot(false);
        bindCells(tree, this::nodes);
        tryAll(
                tree,
                rows -> tree.getRoot()
                        .getChildren()
                        .setAll(rows.stream().map(TreeItem::new).toList()));
    }

    @Test
    void inABoundTree() {
        Atom<List<Row>> items = atom(List.of());
        TreeView<Row> tree = new TreeView<>();
        bindTree(tree, items, row -> List.of(), Row::id);
        bindCells(tree, this::nodes);
        tryAll(tree, items::set);
    }

    @Test
    void inABoundTreeTable() {
        Atom<List<Row>> items = atom(List.of());
        TreeTableView<Row> bound = treeTable();
        bindTree(bound, items, row -> List.of(), Row::id);
        tryAll(bound, items::set);
    }

    @Test
    void inAPlainTreeTable() {
        TreeTableView<Row> plain = treeTable();
        plain.setRoot(new TreeItem<>());
        plain.setShowRoot(false);
        tryAll(
                plain,
                rows -> plain.getRoot()
                        .getChildren()
                        .setAll(rows.stream().map(TreeItem::new).toList()));
    }

    @Test
    void aClickOnASelectedRowDoesNotSelectTheRowThatTookItsPlace() {
        ObservableList<Row> items = FXCollections.observableArrayList(rows(5));
        ListView<Row> list = new ListView<>(items);
        bindCells(list, row -> new HBox());
        show(list);
        Row second = items.get(1);
        list.getSelectionModel().select(1);
        Node cell = cell(list, 1);
        mouse(cell, MouseEvent.MOUSE_PRESSED);
        items.add(0, row());
        settle();
        mouse(cell, MouseEvent.MOUSE_RELEASED);
        assertThat(list.getSelectionModel().getSelectedItem()).isSameAs(second);
    }

    @Test
    void aDragThatReplacesItsImmutableRowGoesOn() {
        record Level(int id, double value) {}
        ObservableList<Level> items = FXCollections.observableArrayList(new Level(0, 0), new Level(1, 0));
        ListView<Level> list = new ListView<>(items);
        bindCells(list, row -> {
            Slider slider = new Slider();
            bindValue(
                    slider,
                    Reatom.<Double>writableComputed(
                            () -> row.get().value(),
                            value -> items.set(
                                    row.get().id(), new Level(row.get().id(), value))));
            return slider;
        });
        show(list);
        Slider slider = (Slider) cell(list, 1).lookup(".slider");
        mouse(slider.lookup(".thumb"), MouseEvent.MOUSE_PRESSED);
        mouse(slider.lookup(".thumb"), MouseEvent.MOUSE_DRAGGED);
        settle();
        assertThat(items).extracting(level -> level.value() > 0).containsExactly(false, true);
        assertThat(cell(list, 1).lookup(".slider")).isSameAs(slider);
    }

    private void tryAll(Control control, Consumer<List<Row>> setItems) {
        control.setPrefHeight(220);
        show(control);
        for (Gesture gesture : Gesture.values()) {
            if (gesture.compareTo(Gesture.CHECK_COLUMN) < 0
                    || control instanceof TableView
                    || control instanceof TreeTableView) {
                for (Change change : Change.values()) {
                    tryOne(control, setItems, gesture, change);
                }
            }
        }
    }

    private void tryOne(Control control, Consumer<List<Row>> setItems, Gesture gesture, Change change) {
        List<Row> rows = rows(30);
        setItems.accept(List.copyOf(rows));
        settle();
        flow(control).scrollToTop(0);
        settle();
        int index = 1 + random.nextInt(3);
        int id = rows.get(index).id();
        Runnable finish = begin(gesture, control, index);
        switch (change) {
            case NONE -> {}
            case INSERT -> rows.add(random.nextInt(index + 1), row());
            case REMOVE_ABOVE -> rows.remove(random.nextInt(index));
            case REMOVE_IT -> rows.remove(index);
            case SHUFFLE -> Collections.shuffle(rows.subList(0, 5 + random.nextInt(9)), random);
            case REPLACE_IT -> rows.set(index, row());
            case REPLACE_ALL -> rows.replaceAll(old -> row());
            case SCROLL -> flow(control).scrollToTop(1 + random.nextInt(20));
        }
        if (change != Change.NONE && change != Change.SCROLL) {
            setItems.accept(List.copyOf(rows));
        }
        if (random.nextInt(4) > 0) {
            settle();
        }
        finish.run();
        leave();
        String what = "%s in a %s across %s, seed %d".formatted(gesture, control.getTypeSelector(), change, SEED);
        assertThat(log).as(what).isSubsetOf(id);
        assertThat(change != Change.NONE || !log.isEmpty()).as(what + " acts").isTrue();
        log.clear();
    }

    /** Returns the rest of the gesture. */
    private Runnable begin(Gesture gesture, Control control, int index) {
        Function<String, Node> find = cell(control, index)::lookup;
        return switch (gesture) {
            case BUTTON -> click(find.apply(".focusing"));
            case BUTTON_WITHOUT_FOCUS -> click(find.apply(".plain"));
            case CHECK -> click(find.apply(".own"));
            case CHECK_COLUMN ->
                click(find.apply(
                        control instanceof TableView
                                ? ".check-box-table-cell .check-box"
                                : ".check-box-tree-table-cell .check-box"));
            case SPACE -> {
                find.apply(".focusing").requestFocus();
                key(KeyEvent.KEY_PRESSED, KeyCode.SPACE);
                yield () -> key(KeyEvent.KEY_RELEASED, KeyCode.SPACE);
            }
            case DRAG -> {
                Node thumb = find.apply(".thumb");
                mouse(thumb, MouseEvent.MOUSE_PRESSED);
                yield () -> {
                    mouse(thumb, MouseEvent.MOUSE_DRAGGED);
                    mouse(thumb, MouseEvent.MOUSE_RELEASED);
                };
            }
            case MENU -> {
                MenuButton menu = (MenuButton) find.apply(".menu-button");
                menu.show();
                yield () -> {
                    menu.getItems().get(0).fire();
                    menu.hide();
                };
            }
            case CELL_EDITOR -> {
                TextInputControl input = control instanceof TableView<?> table
                        ? edit(table, index)
                        : edit((TreeTableView<?>) control, index);
                retype(input, "new");
                yield () -> {
                    if (stage.getScene().getFocusOwner() instanceof TextInputControl) {
                        press(KeyCode.ENTER);
                    }
                };
            }
        };
    }

    private static Runnable click(Node node) {
        mouse(node, MouseEvent.MOUSE_PRESSED);
        return () -> mouse(node, MouseEvent.MOUSE_RELEASED);
    }

    private TableView<Row> table() {
        TableView<Row> table = new TableView<>();
        addEditableColumn(table, "Title", Row::title)
                .setOnEditCommit(event -> log.add(event.getRowValue().id()));
        addCheckColumn(table, "Done", Row::done);
        addGraphicColumn(table, "", this::nodes).setPrefWidth(320);
        return table;
    }

    private TreeTableView<Row> treeTable() {
        TreeTableView<Row> table = new TreeTableView<>();
        addEditableColumn(table, "Title", Row::title)
                .setOnEditCommit(event -> log.add(event.getRowValue().getValue().id()));
        addCheckColumn(table, "Done", Row::done);
        addGraphicColumn(table, "", this::nodes).setPrefWidth(320);
        return table;
    }

    private Node nodes(ReadOnlyAtom<Row> row) {
        Runnable act = () -> log.add(row.get().id());
        Button focusing = new Button("A");
        Button plain = new Button("B");
        CheckBox box = new CheckBox();
        Slider slider = new Slider();
        MenuItem item = new MenuItem("Remove");
        focusing.getStyleClass().add("focusing");
        plain.getStyleClass().add("plain");
        box.getStyleClass().add("own");
        plain.setFocusTraversable(false);
        onAction(focusing, act);
        onAction(plain, act);
        onAction(item, act);
        bindValue(box, rowAtom(row, Row::done));
        bindValue(slider, rowAtom(row, Row::level));
        return new HBox(focusing, plain, box, slider, new MenuButton("", null, item));
    }

    private List<Row> rows(int count) {
        return new ArrayList<>(IntStream.range(0, count).mapToObj(i -> row()).toList());
    }

    private Row row() {
        Row row = new Row(++lastId, atom(lastId % 2 == 0), atom((double) (lastId % 20)), atom("row " + lastId));
        for (Atom<?> part : List.of(row.done(), row.level(), row.title())) {
            Wiring.afterChange(part, (value, was) -> log.add(row.id()));
        }
        return row;
    }

    private static VirtualFlow<?> flow(Control control) {
        return (VirtualFlow<?>) control.lookup(".virtual-flow");
    }

    private static IndexedCell<?> cell(Control control, int index) {
        return flow(control).getVisibleCell(index);
    }
}
