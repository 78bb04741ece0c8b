package reatom.javafx.selection;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.collections.transformation.TransformationList;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;
import reatom.javafx.collection.AtomList;
import reatom.javafx.collection.ListDelta;

/**
 * Carries a control's selection, focus and scroll position across a delta. JavaFX's own models lose them on a replacement,
 * on a permutation of part of the list and on a change of several runs, and select a neighbour of a removed row.
 */
public final class SelectionRestorer<T> {
    /** The most selected rows that a model is left to shift by itself. */
    private static final int FEW = 4;

    private final ItemsControl<T> rows;
    private final ListDelta<?> delta;
    private final List<T> items;

    private SelectionRestorer(ItemsControl<T> rows, ListDelta<?> delta) {
        this.rows = rows;
        this.delta = delta;
        this.items = rows.items.getValue();
    }

    /** Notes the state of the controls, and returns what restores it once the delta is applied. */
    public static Runnable before(List<Control> controls, ListDelta<?> delta) {
        // A combo box comes first and last, around the list in its popup.
        Deque<Runnable> repairs = new ArrayDeque<>();
        for (Control control : controls) {
            if (control instanceof ComboBox<?> box) {
                repairs.push(ChoiceRestorer.before(box, delta));
            } else if (control instanceof ChoiceBox<?> box) {
                repairs.push(ChoiceRestorer.before(box, delta));
            }
        }
        for (Control control : controls) {
            if (control instanceof ListView<?> list) {
                repairs.push(before(ItemsControl.of(list), delta));
            } else if (control instanceof TableView<?> table) {
                repairs.push(before(ItemsControl.of(table), delta));
            }
        }
        return () -> repairs.forEach(Runnable::run);
    }

    private static <T> Runnable before(ItemsControl<T> rows, ListDelta<?> delta) {
        SelectionRestorer<T> restorer = new SelectionRestorer<>(rows, delta);
        Runnable binding = restorer.binding();
        Runnable focus = restorer.focus();
        Runnable rangeStart = restorer.rangeStart();
        List<Runnable> repairs =
                List.of(restorer.selection(), focus, rangeStart, binding, restorer.scroll(), restorer.editor());
        return () -> repairs.forEach(Runnable::run);
    }

    private Runnable binding() {
        SelectionBinding.Pause pause = SelectionBinding.pause(rows.control);
        if (pause == null) {
            return () -> {};
        }
        int[] inSource = Arrays.stream(pause.selected())
                .map(row -> delta.follow(toSource(items, row)))
                .toArray();
        return () -> pause.resume(
                Arrays.stream(inSource).map(row -> toView(items, row)).toArray(),
                delta.arrivals().parts.stream()
                        .flatMapToInt(part -> IntStream.range(part.from(), part.to()))
                        .map(row -> toView(items, row))
                        .filter(row -> row >= 0));
    }

    private Runnable selection() {
        MultipleSelectionModel<T> model = rows.selection();
        if (model == null || model.isEmpty()) {
            return () -> {};
        }
        int lead = model.getSelectedIndex();
        List<ItemsControl.RowPosition<T>> inSource = rows.selected(model).stream()
                .filter(position -> position.row() >= 0 && position.row() < items.size())
                .sorted(Comparator.comparing(position -> position.row() == lead))
                .map(position -> new ItemsControl.RowPosition<>(
                        delta.follow(toSource(items, position.row())), position.column()))
                .toList();
        boolean shiftsMany =
                inSource.size() > FEW && rows.selected(model).stream().anyMatch(position -> shifts(position.row()));
        if (delta.size() > 1 || shiftsMany || inSource.stream().anyMatch(position -> position.row() < 0)) {
            // Left to itself, the model would scan the selection for every row that shifts, or select a neighbour.
            model.clearSelection();
        }
        return () -> {
            List<ItemsControl.RowPosition<T>> wanted = inSource.stream()
                    .map(position -> new ItemsControl.RowPosition<>(toView(items, position.row()), position.column()))
                    .filter(position -> position.row() >= 0)
                    .toList();
            int last = wanted.isEmpty() ? -1 : wanted.get(wanted.size() - 1).row();
            if (model.getSelectedIndex() != last
                    || !Objects.equals(model.getSelectedItem(), last < 0 ? null : items.get(last))
                    || !new HashSet<>(wanted).equals(new HashSet<>(rows.selected(model)))) {
                rows.select(model, wanted);
            }
        };
    }

    /** Behind a SortedList or a FilteredList, any row may. */
    private boolean shifts(int row) {
        return !(items instanceof AtomList) || delta.follow(row) != row;
    }

    private Runnable focus() {
        ItemsControl.RowPosition<T> position = rows.focused();
        if (position.row() < 0 || position.row() >= items.size()) {
            return () -> {};
        }
        int source = toSource(items, position.row());
        return () -> {
            int followed = toView(items, delta.follow(source));
            int row = followed >= 0
                    ? followed
                    : Math.min(items instanceof AtomList ? delta.place(source) : position.row(), items.size() - 1);
            ItemsControl.RowPosition<T> wanted = new ItemsControl.RowPosition<>(row, position.column());
            if (!wanted.equals(rows.focused()) || (row >= 0 && !Objects.equals(rows.focusedItem(), items.get(row)))) {
                rows.focus(wanted);
            }
        };
    }

    private Runnable rangeStart() {
        RangeStart start = new RangeStart(rows.control);
        if (start.row() < 0 || start.row() >= items.size()) {
            return () -> {};
        }
        int source = toSource(items, start.row());
        return () -> start.moveTo(toView(items, delta.follow(source)));
    }

    private Runnable scroll() {
        ScrollAnchor anchor = ScrollAnchor.of(rows.control);
        int top = anchor.top();
        if (top < 0 || top >= items.size()) {
            return () -> {};
        }
        int source = toSource(items, top);
        boolean reordered = !delta.permutation().isEmpty();
        return () -> {
            int row = reordered && !(items instanceof AtomList) ? top : toView(items, anchor(source));
            if (row >= 0 && row != top && row < items.size()) {
                anchor.moveTo(row);
            }
        };
    }

    /** The view stays with its first rows when one other row moves past them, and at its place when all are reordered. */
    private int anchor(int source) {
        int followed = delta.follow(source);
        int place = delta.place(source);
        return followed >= 0 && Math.abs(followed - place) == 1 && delta.follow(source + 1) == followed + 1
                ? followed
                : place;
    }

    /** Moves the node that has the keyboard to the new cell of its row. */
    private Runnable editor() {
        FocusedCell cell = FocusedCell.of(rows.control);
        if (cell == null || cell.row() >= items.size()) {
            return () -> {};
        }
        int source = toSource(items, cell.row());
        if (!cell.isEditing() && keepsCell(source)) {
            return () -> {};
        }
        IntConsumer moveIn = cell.moveOut();
        return () -> moveIn.accept(toView(items, delta.follow(source)));
    }

    /** A table deals all its cells anew after a replacement. */
    private boolean keepsCell(int row) {
        return items instanceof AtomList
                && delta.follow(row) == row
                && (rows.control instanceof ListView
                        || delta.arrivals().parts.stream()
                                .allMatch(part -> part.removed().isEmpty()));
    }

    static int toSource(List<?> list, int index) {
        return list instanceof TransformationList<?, ?> view
                ? toSource(view.getSource(), view.getSourceIndex(index))
                : index;
    }

    static int toView(List<?> list, int index) {
        if (list instanceof TransformationList<?, ?> view) {
            int inner = toView(view.getSource(), index);
            return inner < 0 || inner >= view.getSource().size() ? -1 : view.getViewIndex(inner);
        }
        return index;
    }
}
