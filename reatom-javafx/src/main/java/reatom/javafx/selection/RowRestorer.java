package reatom.javafx.selection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.FocusModel;
import javafx.scene.control.MultipleSelectionModel;
import org.jspecify.annotations.Nullable;
import reatom.javafx.property.ValueComparison;
import reatom.javafx.quirk.RangeStart;
import reatom.javafx.quirk.StaleCells;

/**
 * Carries a control's selection, focus, range start, scroll position and open editor across a change of its rows. JavaFX's own
 * models lose them on a replacement, a partial permutation or a change of several runs, miscount the rows of a tree, and select
 * a neighbour of a removed row.
 *
 * <p>Make one before the rows change, call {@link #release} before the control hears of the change, and then {@link #restore}.
 */
public final class RowRestorer {
    private final RowControl<?> rows;
    private final RowMoves change;
    private final int size;
    private final List<RowControl.Position> selected;
    private final RowControl.Position focused;
    private final List<Runnable> repairs;
    private final SelectionBinding.@Nullable Pause pause;
    private final List<IntSupplier> bound;
    private final @Nullable FocusedCell editor;
    private final IntSupplier editorRow;
    private @Nullable IntConsumer moveIn;

    /** Notes the state of a list, a table, a tree or a tree table. */
    public RowRestorer(Control control, RowMoves change) {
        this.change = change;
        rows = RowControl.of(control);
        if (rows instanceof TableControl) {
            StaleCells.prevent(control);
        }
        size = rows.size();
        MultipleSelectionModel<?> model = rows.selection();
        int lead = model == null ? -1 : model.getSelectedIndex();
        selected = model == null
                ? List.of()
                : rows.selected(model).stream()
                        .filter(position -> exists(position.row()))
                        .sorted(Comparator.comparing(position -> position.row() == lead))
                        .toList();
        focused = rows.focused();
        repairs = List.of(selection(), focus(), rangeStart(), scroll());
        FocusedCell cell = FocusedCell.of(control);
        editor =
                cell != null && exists(cell.row()) && (cell.isEditing() || !change.keepsCell(cell.row())) ? cell : null;
        editorRow = editor == null ? () -> -1 : follow(editor.row());
        pause = SelectionBinding.pause(control);
        bound = pause == null
                ? List.of()
                : Arrays.stream(pause.selected()).mapToObj(this::follow).toList();
    }

    /** Takes from the control what it would lose or get wrong. */
    public void release() {
        if (!selected.isEmpty() && change.upsetsModel(selected)) {
            requireNonNull(rows.selection()).clearSelection();
        }
        moveIn = editor == null ? null : editor.moveOut();
        if (change.upsetsFocus() && exists(focused.row())) {
            rows.focus(focused.at(-1));
        }
    }

    /** Puts everything back, and lets the selection's atom follow. */
    public void restore() {
        try {
            repairs.forEach(Runnable::run);
        } finally {
            if (pause != null) {
                pause.resume(bound.stream().mapToInt(IntSupplier::getAsInt).toArray(), change::arrivalsAmong, change);
            }
        }
        if (moveIn != null) {
            moveIn.accept(editorRow.getAsInt());
        }
    }

    /** Ends in place of {@link #release} and {@link #restore} if no row has changed after all. */
    public void cancel() {
        if (pause != null) {
            pause.resume(pause.selected(), wanted -> IntStream.empty(), change);
        }
    }

    private Runnable selection() {
        MultipleSelectionModel<?> model = rows.selection();
        if (model == null || model.isEmpty()) {
            return () -> {};
        }
        List<IntSupplier> followed =
                selected.stream().map(position -> follow(position.row())).toList();
        return () -> {
            List<RowControl.Position> wanted = IntStream.range(0, selected.size())
                    .mapToObj(i -> selected.get(i).at(followed.get(i).getAsInt()))
                    .filter(position -> position.row() >= 0)
                    .toList();
            int last = wanted.isEmpty() ? -1 : wanted.get(wanted.size() - 1).row();
            if (model.getSelectedIndex() != last
                    || !ValueComparison.same(model.getSelectedItem(), rows.rowAt(last))
                    || !new HashSet<>(wanted).equals(new HashSet<>(rows.selected(model)))) {
                rows.select(model, wanted);
            }
        };
    }

    private Runnable focus() {
        RowControl.Position position = focused;
        FocusModel<?> model = rows.focusModel();
        if (model == null || !exists(position.row())) {
            return () -> {};
        }
        IntSupplier followed = follow(position.row());
        IntSupplier place = change.place(position.row());
        return () -> {
            int row = followed.getAsInt() >= 0 ? followed.getAsInt() : Math.min(place.getAsInt(), rows.size() - 1);
            if (!position.at(row).equals(rows.focused())
                    || !ValueComparison.same(model.getFocusedItem(), rows.rowAt(row))) {
                rows.focus(position.at(row));
            }
        };
    }

    private Runnable rangeStart() {
        RangeStart start = new RangeStart(rows.control);
        IntSupplier followed = follow(start.row());
        return () -> start.moveTo(followed.getAsInt());
    }

    private Runnable scroll() {
        ScrollAnchor anchor = ScrollAnchor.of(rows.control);
        int top = anchor.top();
        IntSupplier next = exists(top) ? change.top(top) : () -> -1;
        return () -> {
            int row = next.getAsInt();
            if (row >= 0 && row != top && row < rows.size()) {
                anchor.moveTo(row);
            }
        };
    }

    private IntSupplier follow(int row) {
        return exists(row) ? change.follow(row) : () -> -1;
    }

    private boolean exists(int row) {
        return row >= 0 && row < size;
    }
}
