package reatom.javafx.selection;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.transformation.TransformationList;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import reatom.javafx.collection.AtomList;
import reatom.javafx.collection.ListDelta;

/** Carries the controls that show an atom's list across a delta of that list, also behind filtered and sorted lists. */
public final class SelectionRestorer implements RowMoves {
    /** The most selected rows that a list's model is left to shift by itself. */
    private static final int FEW = 4;

    private final Control control;
    private final ListDelta<?> delta;
    private final List<?> items;

    private SelectionRestorer(Control control, ListDelta<?> delta) {
        this.control = control;
        this.delta = delta;
        items = RowControl.of(control).items();
    }

    /** Notes the state of the controls, and returns what restores it once the delta is applied. */
    public static Runnable before(List<Control> controls, ListDelta<?> delta) {
        // A combo box comes first and last, around the list in its popup.
        Deque<Runnable> repairs = new ArrayDeque<>();
        Set<Control> withPopups = new LinkedHashSet<>(controls);
        for (Control control : controls) {
            if (control instanceof ComboBox<?> box) {
                Stream.ofNullable(ChoiceRestorer.popupOf(box)).forEach(withPopups::add);
                repairs.push(ChoiceRestorer.before(box, delta));
            } else if (control instanceof ChoiceBox<?> box) {
                repairs.push(ChoiceRestorer.before(box, delta));
            }
        }
        for (Control control : withPopups) {
            if (control instanceof ListView || control instanceof TableView) {
                RowRestorer restorer = new RowRestorer(control, new SelectionRestorer(control, delta));
                restorer.release();
                repairs.push(restorer::restore);
            }
        }
        return () -> repairs.forEach(Runnable::run);
    }

    @Override
    public IntSupplier follow(int row) {
        int source = row < items.size() ? delta.follow(toSource(items, row)) : -1;
        return () -> toView(items, source);
    }

    @Override
    public IntStream arrivals() {
        return arrivalsAmong(List.of());
    }

    @Override
    public IntStream arrivalsAmong(List<?> wanted) {
        return delta.arrivalsAmong(wanted).map(row -> toView(items, row)).filter(row -> row >= 0);
    }

    @Override
    public IntSupplier place(int row) {
        return items instanceof AtomList ? () -> placeOf(row) : RowMoves.super.place(row);
    }

    /** Among the rows that replace a run of removed ones, a row keeps its distance from the start of the run. */
    private int placeOf(int source) {
        int end = delta.place(source);
        int first = source;
        if (delta.follow(source) < 0) {
            for (int step = Integer.highestOneBit(source); step > 0; step /= 2) {
                int row = first - step;
                first = row >= 0 && delta.follow(row) < 0 && delta.place(row) == end ? row : first;
            }
            return Math.min(end, (first == 0 ? 0 : delta.place(first - 1) + 1) + source - first);
        }
        return end;
    }

    /** The view stays with its first rows when one other row moves past them, and at its place when all are reordered. */
    @Override
    public IntSupplier top(int row) {
        if (!delta.permutation().isEmpty() && !(items instanceof AtomList)) {
            return () -> row;
        }
        int source = toSource(items, row);
        int followed = delta.follow(source);
        int place = placeOf(source);
        boolean passed = followed >= 0 && Math.abs(followed - place) == 1 && delta.follow(source + 1) == followed + 1;
        return () -> toView(items, passed ? followed : place);
    }

    /**
     * Left to itself, a model would scan the selection for every row that shifts, or select a neighbour of a removed one. That
     * of a table also loses cells when it shifts more than one.
     */
    @Override
    public boolean upsetsModel(List<RowControl.Position> selected) {
        int most = control instanceof TableView ? 1 : FEW;
        return delta.size() > 1
                || upsetsFocus()
                || (selected.size() > most && selected.stream().anyMatch(position -> shifts(position.row())))
                || selected.stream().anyMatch(position -> delta.follow(toSource(items, position.row())) < 0);
    }

    /** After a replacement, a model searches all rows for its selected item, and so does the focus model. */
    @Override
    public boolean upsetsFocus() {
        return delta.replacesAll() || (delta.isPrepared() && replacesRows());
    }

    private boolean replacesRows() {
        return delta.arrivals().parts.stream().anyMatch(part -> !part.removed().isEmpty());
    }

    /** A table deals all its cells anew after a replacement. */
    @Override
    public boolean keepsCell(int row) {
        return !delta.replacesAll() && !shifts(row) && (control instanceof ListView || !replacesRows());
    }

    /** Behind a SortedList or a FilteredList, any row may. */
    private boolean shifts(int row) {
        return !(items instanceof AtomList) || delta.follow(row) != row;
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
