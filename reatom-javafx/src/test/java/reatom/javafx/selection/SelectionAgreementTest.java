package reatom.javafx.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePositionBase;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.FxTestBase;
import reatom.javafx.quirk.FlowParts;

/**
 * The atom, the selection model's indices, cells and items, and the rows drawn as selected all agree. A click selects the row
 * whose text is under the mouse. Seeded edits, moves, sorts and scrolling are mixed with the clicks of a robot.
 */
class SelectionAgreementTest extends FxTestBase {
    private static final int SEEDS = Integer.getInteger("seeds", 3);
    private static final int STEPS = Integer.getInteger("steps", 25);

    enum Shape {
        LIST,
        TABLE,
        TABLE_OF_CELLS,
        TABLE_WITH_STOCK_COLUMNS,
        FILTERED_TABLE,
        TABLE_OF_AN_OWN_LIST,
        TREE,
        TREE_TABLE,
        TREE_TABLE_OF_CELLS
    }

    record Row(int id, int rank, ListAtom<Row> children) {
        @Override
        public String toString() {
            return "r" + id;
        }
    }

    private final List<String> steps = new ArrayList<>();
    private Random random;
    private int ids;
    private int clicks;
    private ListAtom<Row> rows;
    private Shape shape;
    private Control control;
    private RowControl<?> view;
    private boolean single;
    private Supplier<Set<Row>> selected;
    private Consumer<Set<Row>> select;

    @ParameterizedTest
    @EnumSource
    void allAgree(Shape played) {
        for (int seed = 0; seed < SEEDS; seed++) {
            random = new Random(seed * 7919L + played.name().hashCode());
            show(played, 40, seed % 3 == 2);
            if (view instanceof TableControl<?> && seed % 2 == 1) {
                control.setStyle("-fx-fixed-cell-size: 24");
            }
            steps.add("seed " + seed);
            for (int step = 0; step < STEPS; step++) {
                step();
                assertAgreement();
            }
            control.getScene().getWindow().hide();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aClickAfterARemovalAboveTwoSelectedRowsSelectsOneRow(Shape played) {
        random = new Random(0);
        show(played, 7, false);
        view.selection().select(3);
        view.selection().select(1);
        Set<Row> before = selected.get();
        rows.removeAt(0);
        assertAgreement();
        assertThat(selected.get()).isEqualTo(before);
        click(5, null);
        assertAgreement();
    }

    @ParameterizedTest
    @EnumSource
    void aRowThatWasParkedWhileItMovedIsHitByItsClick(Shape played) {
        random = new Random(0);
        show(played, 60, false);
        flow().scrollToTop(20);
        settle();
        flow().scrollPixels(40);
        settle();
        rows.move(45, 12);
        settle();
        flow().scrollPixels(-60);
        assertAgreement();
        click(flow().getFirstVisibleCell().getIndex() + 1, null);
        assertAgreement();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TABLE_OF_AN_OWN_LIST")
    void theFocusOfARowThatIsReplacedTakesItsPlace(Shape played) {
        random = new Random(0);
        // The size, the focused row, the rows that go from and to, the number that come, and the focused row
        // afterwards.
        for (int[] c : new int[][] {
            {1, 0, 0, 1, 8, 0},
            {5, 2, 2, 3, 8, 2},
            {8, 5, 0, 8, 8, 5},
            {6, 3, 1, 4, 0, 1},
            {6, 5, 4, 6, 0, 3},
            {6, 3, 2, 5, 6, 3}
        }) {
            show(played, c[0], false);
            view.focusModel().focus(c[1]);
            List<Row> next = new ArrayList<>(rows.get());
            next.subList(c[2], c[3]).clear();
            next.addAll(c[2], grow(c[4], 0));
            rows.set(next);
            assertThat(view.focused().row()).as(Arrays.toString(c)).isEqualTo(c[5]);
            assertThat(view.focusModel().getFocusedItem()).isSameAs(view.rowAt(c[5]));
            control.getScene().getWindow().hide();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDeselectedRowStaysDeselectedWhenTheRowsShift(Shape played) {
        random = new Random(0);
        show(played, 7, false);
        click(2, null);
        click(4, KeyCode.CONTROL);
        view.selection().clearSelection(4);
        assertAgreement();
        assertThat(view.focused().row()).isEqualTo(4);
        Set<Row> before = selected.get();
        rows.addAll(0, grow(1, 0));
        assertAgreement();
        assertThat(selected.get()).hasSize(1).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void theLastOfSeveralSelectedRowsLeavesTheAtomWhenItIsRemoved(Shape played) {
        random = new Random(0);
        show(played, 7, false);
        IntStream.of(0, 5, 3).forEach(view.selection()::select);
        Row removed = itemAt(5);
        rows.removeAt(5);
        assertAgreement();
        assertThat(selected.get()).contains(itemAt(0), itemAt(3)).doesNotContain(removed);
    }

    @Test
    void aComboBoxAndTheListInItsPopupAgreeToo() {
        random = new Random(1);
        shape = Shape.LIST;
        single = true;
        rows = listAtom(grow(40, 0));
        Atom<Row> item = atom(null);
        selected = () -> item.get() == null ? Set.of() : Set.of(item.get());
        ComboBox<Row> box = new ComboBox<>();
        box.setPrefWidth(400);
        bindItems(box, rows, Row::id);
        bindValue(box, item);
        layOut(inWindow(box));
        control = (Control) ((ComboBoxListViewSkin<?>) box.getSkin()).getPopupContent();
        view = RowControl.of(control);
        for (int step = 0; step < 12; step++) {
            box.show();
            settle();
            Row before = item.get();
            for (int i = 0; i < 3; i++) {
                var unused = change(
                        random.nextBoolean() ? 6 : 8,
                        flow().getFirstVisibleCell().getIndex() + 4);
                settle();
            }
            assertThat(item.get()).as(steps::toString).isSameAs(before);
            if (rows.get().contains(before)) {
                assertAgreement();
            }
            click(flow().getFirstVisibleCell().getIndex() + 1 + random.nextInt(7), null);
            assertThat(box.getValue()).isSameAs(item.get());
            assertThat(box.getSelectionModel().getSelectedIndex())
                    .isEqualTo(rows.get().indexOf(item.get()));
        }
    }

    private List<Row> grow(int count, int depth) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Row(
                        ids++, random.nextInt(1000), listAtom(grow(depth == 0 ? 0 : random.nextInt(4), depth - 1))))
                .toList();
    }

    private void show(Shape played, int count, boolean one) {
        shape = played;
        single = one;
        steps.clear();
        rows = listAtom(grow(count, isTree() ? 2 : 0));
        Atom<Row> item = atom(null);
        Atom<Set<Row>> items = atom(Set.of());
        selected = one ? () -> item.get() == null ? Set.of() : Set.of(item.get()) : items;
        select = one ? next -> item.set(next.stream().findFirst().orElse(null)) : items::set;
        switch (shape) {
            case LIST -> {
                ListView<Row> list = new ListView<>();
                bindItems(list, rows, Row::id);
                var unused = one ? bindSelection(list, item) : bindMultipleSelection(list, items);
                control = list;
            }
            case TREE -> {
                TreeView<Row> tree = new TreeView<>();
                bindTree(tree, rows, row -> row.children().get(), Row::id);
                var unused = one ? bindSelection(tree, item) : bindMultipleSelection(tree, items);
                control = tree;
            }
            case TREE_TABLE, TREE_TABLE_OF_CELLS -> {
                TreeTableView<Row> table = new TreeTableView<>();
                addColumn(table, "Name", Row::toString);
                addColumn(table, "Rank", Row::rank);
                bindTree(table, rows, row -> row.children().get(), Row::id);
                table.getSelectionModel().setCellSelectionEnabled(selectsCells());
                var unused = one ? bindSelection(table, item) : bindMultipleSelection(table, items);
                control = table;
            }
            default -> {
                TableView<Row> table = table();
                table.getSelectionModel().setCellSelectionEnabled(selectsCells());
                var unused = one ? bindSelection(table, item) : bindMultipleSelection(table, items);
                control = table;
            }
        }
        view = RowControl.of(control);
        if (view instanceof TableControl<?> table) {
            table.columns.forEach(column -> column.setPrefWidth(180));
        }
        control.setPrefSize(400, 300);
        inWindow(control).getScene().getWindow().requestFocus();
        settle();
    }

    private TableView<Row> table() {
        TableView<Row> table = new TableView<>();
        if (shape == Shape.TABLE_WITH_STOCK_COLUMNS) {
            TableColumn<Row, String> name = new TableColumn<>("Name");
            name.setCellValueFactory(
                    cell -> new SimpleStringProperty(cell.getValue().toString()));
            table.getColumns().add(name);
        } else {
            addColumn(table, "Name", Row::toString);
        }
        addColumn(table, "Rank", Row::rank);
        if (shape == Shape.FILTERED_TABLE) {
            table.setItems(toObservableList(table, rows, Row::id).filtered(row -> true));
        } else if (shape == Shape.TABLE_OF_AN_OWN_LIST) {
            // It edits the list as an application would, a row at a time.
            ListAtom<Row> source = rows;
            effect(() -> {
                List<Row> next = source.get();
                List.copyOf(table.getItems()).stream()
                        .filter(row -> !next.contains(row))
                        .forEach(table.getItems()::remove);
                for (int i = 0; i < next.size(); i++) {
                    if (!table.getItems().contains(next.get(i))) {
                        table.getItems().add(Math.min(i, table.getItems().size()), next.get(i));
                    }
                }
                if (!table.getItems().equals(next)) {
                    FXCollections.sort(table.getItems(), Comparator.comparing(next::indexOf));
                }
            });
        } else {
            bindItems(table, rows, Row::id);
        }
        return table;
    }

    private void step() {
        int top = flow().getFirstVisibleCell().getIndex();
        int inView = Math.min(view.size() - 1, top + 1 + random.nextInt(8));
        Set<Row> before = selected.get();
        Set<List<Object>> cells = selectedCells();
        int kind = random.nextInt(isTree() ? 15 : 12);
        steps.add("\n" + kind + " near " + inView + " with "
                + view.selected(view.selection()).stream()
                        .map(RowControl.Position::row)
                        .toList());
        switch (kind) {
            case 0 -> click(inView, null);
            case 1, 2, 3 -> click(inView, KeyCode.CONTROL);
            case 4 -> click(inView, KeyCode.SHIFT);
            case 5 -> {
                Set<Row> next = new HashSet<>();
                IntStream.range(0, random.nextInt(single ? 2 : 4))
                        .forEach(i -> next.add(itemAt(random.nextInt(view.size()))));
                select.accept(next);
                settle();
                assertThat(selected.get()).as(steps::toString).isEqualTo(next);
            }
            default -> {
                Row branch = change(kind, inView);
                settle();
                Set<Row> kept = new HashSet<>(before);
                kept.retainAll(
                        IntStream.range(0, view.size()).mapToObj(this::itemAt).toList());
                Set<Row> now = new HashSet<>(selected.get());
                if (kept.size() == before.size()) {
                    assertThat(selectedCells()).as(steps::toString).isEqualTo(cells);
                } else if (branch != null && !kept.contains(branch)) {
                    // A branch that collapses over the selected row is selected in its place.
                    now.remove(branch);
                }
                // In a list of the application's own, JavaFX selects a neighbour of a removed row.
                if (shape != Shape.TABLE_OF_AN_OWN_LIST || kept.size() == before.size()) {
                    assertThat(now).as(steps::toString).isEqualTo(kept);
                }
            }
        }
    }

    /** Returns the item of the branch that it has toggled, if any. */
    private Row change(int kind, int near) {
        switch (kind) {
            case 6 -> flow().scrollPixels(random.nextInt(200) - 90);
            case 7 -> {
                if (view instanceof TableControl<?> table && shape != Shape.FILTERED_TABLE) {
                    table.sortOrder.setAll(table.sortOrder.isEmpty() ? List.of(table.columns.get(1)) : List.of());
                }
            }
            case 8, 9, 10 -> edit(near);
            case 11 -> batch(() -> IntStream.range(0, 3).forEach(i -> edit(near)));
            default -> {
                TreeItem<?> branch = (TreeItem<?>) view.rowAt(near);
                branch.setExpanded(!branch.isExpanded());
                return itemAt(near);
            }
        }
        return null;
    }

    private void edit(int near) {
        ListAtom<Row> list = isTree() && random.nextBoolean() ? itemAt(near).children() : rows;
        int size = list.get().size();
        int index = Math.min(size - 1, random.nextInt(near + 3));
        int kind = size == 0 ? 0 : random.nextInt(7);
        steps.add("edit " + kind + " at " + index);
        switch (kind) {
            case 0, 1 -> list.addAll(Math.max(0, index), grow(1 + random.nextInt(2), isTree() ? 1 : 0));
            case 2, 3 -> list.removeAt(index);
            case 4 -> list.move(index, random.nextInt(size));
            case 5 -> list.move(random.nextInt(size), index);
            default -> {
                List<Row> shuffled = new ArrayList<>(list.get());
                Collections.shuffle(shuffled, random);
                list.set(shuffled);
            }
        }
    }

    private void click(int row, KeyCode modifier) {
        IndexedCell<?> line = flow().getVisibleCell(row);
        String text = textOf(line);
        Set<String> before = names(selected.get());
        // No two clicks in a row are close, so none is a double click.
        Point2D point = line.localToScreen(90 + (clicks++ % 4) * 20 + (random.nextBoolean() ? 180 : 0), 10);
        boolean[] released = {false};
        // The headless robot of newer JavaFX versions puts no held keys into mouse events, so they are added here.
        EventHandler<MouseEvent> onButton = event -> {
            released[0] |= event.getEventType() == MouseEvent.MOUSE_RELEASED;
            if (modifier != null && !event.isShiftDown() && !event.isShortcutDown()) {
                event.consume();
                Event.fireEvent(event.getTarget(), holding(modifier, event));
            }
        };
        control.getScene().addEventFilter(MouseEvent.ANY, onButton);
        Robot robot = new Robot();
        robot.mouseMove(point);
        robot.mouseClick(MouseButton.PRIMARY);
        for (int i = 0; i < 1000 && !released[0]; i++) {
            nextEvent();
        }
        control.getScene().removeEventFilter(MouseEvent.ANY, onButton);
        settle();
        Set<String> now = names(selected.get());
        if (modifier == KeyCode.SHIFT && !single) {
            assertThat(now).as(steps::toString).contains(text);
        } else if (modifier != KeyCode.CONTROL || (single && !before.contains(text))) {
            assertThat(now).as(steps::toString).containsExactly(text);
        } else if (!selectsCells() || !before.contains(text)) {
            var unused = before.remove(text) || before.add(text);
            assertThat(now).as(steps::toString).isEqualTo(before);
        }
    }

    private static MouseEvent holding(KeyCode key, MouseEvent plain) {
        boolean shortcut = key == KeyCode.CONTROL;
        return new MouseEvent(
                plain.getEventType(),
                plain.getSceneX(),
                plain.getSceneY(),
                plain.getScreenX(),
                plain.getScreenY(),
                plain.getButton(),
                plain.getClickCount(),
                !shortcut,
                shortcut,
                false,
                shortcut,
                plain.isPrimaryButtonDown(),
                false,
                false,
                false,
                false,
                true,
                plain.getPickResult());
    }

    private void assertAgreement() {
        settle();
        MultipleSelectionModel<?> model = view.selection();
        Set<Row> atom = selected.get();
        assertThat(model.getSelectedIndices().stream().map(this::itemAt))
                .as(steps::toString)
                .containsExactlyInAnyOrderElementsOf(atom);
        assertThat(model.getSelectedItems().stream().map(row -> valueOf(row)))
                .as(steps::toString)
                .containsExactlyInAnyOrderElementsOf(atom);
        if (atom.isEmpty()) {
            assertThat(model.getSelectedItem()).as(steps::toString).isNull();
        } else {
            assertThat(valueOf(model.getSelectedItem())).as(steps::toString).isIn(atom);
        }
        Set<List<Object>> cells = selectedCells();
        if (view instanceof TableControl<?> table) {
            assertThat(table.selectedCells().stream()
                            .map(cell -> itemAt(((TablePositionBase<?>) cell).getRow()))
                            .distinct())
                    .as(steps::toString)
                    .containsExactlyInAnyOrderElementsOf(atom);
        }
        for (int row = 0; row < view.size() && !selectsCells(); row++) {
            assertThat(model.isSelected(row)).as(steps::toString).isEqualTo(atom.contains(itemAt(row)));
        }
        for (IndexedCell<?> line : FlowParts.rowsOf(control)) {
            Row item = itemAt(line.getIndex());
            if (line.isVisible() && item != null) {
                assertThat(textOf(line)).as(steps::toString).isEqualTo(item.toString());
                assertThat(line.isSelected()).as(steps::toString).isEqualTo(!selectsCells() && atom.contains(item));
                for (IndexedCell<?> part : FlowParts.cellsIn(line)) {
                    assertThat(part.getIndex()).as(steps::toString).isEqualTo(line.getIndex());
                    assertThat(part.isSelected())
                            .as(steps::toString)
                            .isEqualTo(cells.contains(List.of(item, FocusedCell.columnOf(part))));
                }
            }
        }
    }

    /** Returns the item and the column of each selected cell, if cells can be selected. */
    private Set<List<Object>> selectedCells() {
        return view.selected(view.selection()).stream()
                .filter(cell -> cell.column() != null)
                .map(cell -> List.<Object>of(itemAt(cell.row()), cell.column()))
                .collect(Collectors.toSet());
    }

    private String textOf(IndexedCell<?> line) {
        return view instanceof TableControl<?> table
                ? FocusedCell.cellAt(control, line.getIndex(), table.columns.get(0))
                        .getText()
                : line.getText();
    }

    private static Set<String> names(Set<Row> items) {
        return items.stream().map(Row::toString).collect(Collectors.toSet());
    }

    private static Row valueOf(Object row) {
        return (Row) (row instanceof TreeItem<?> item ? item.getValue() : row);
    }

    private Row itemAt(int row) {
        return (Row) view.itemAt(row);
    }

    private boolean isTree() {
        return shape.name().startsWith("TREE");
    }

    private boolean selectsCells() {
        return shape.name().endsWith("CELLS");
    }

    private VirtualFlow<?> flow() {
        return FlowParts.flowOf(control);
    }

    private void settle() {
        nextEvent();
        layOut(control.getScene().getRoot());
    }
}
