package reatom.javafx.quirk;

import javafx.scene.control.Control;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TablePositionBase;
import javafx.scene.control.TreeTablePosition;
import org.jspecify.annotations.Nullable;

/**
 * The row from which Shift extends a selection, noted before the rows change. JavaFX keeps it among the control's
 * properties, with no API, and leaves it at its index when the row moves. {@code RangeStartTest} fails if that changes.
 */
public final class RangeStart {
    private static final String KEY = "anchor";
    private static final String IS_DEFAULT_KEY = "isDefaultAnchor";

    private final Control control;
    private final @Nullable Object position;

    /** Notes the start that {@code control} has now. */
    public RangeStart(Control control) {
        this.control = control;
        position = Boolean.TRUE.equals(control.getProperties().get(IS_DEFAULT_KEY))
                ? null
                : control.getProperties().get(KEY);
    }

    /** Returns the row that was noted, or -1 if there was none. */
    public int row() {
        return position instanceof Integer row
                ? row
                : position instanceof TablePositionBase<?> cell ? cell.getRow() : -1;
    }

    /** Makes {@code row} the start, in the same column. For -1, the next range starts at the focused row. */
    public void moveTo(int row) {
        if (row() >= 0) {
            control.getProperties().remove(IS_DEFAULT_KEY);
            control.getProperties().compute(KEY, (key, was) -> row < 0 ? null : at(row));
        }
    }

    private Object at(int row) {
        if (position instanceof TablePosition<?, ?> cell) {
            return at(row, cell);
        }
        return position instanceof TreeTablePosition<?, ?> cell ? at(row, cell) : row;
    }

    private static <S, V> Object at(int row, TablePosition<S, V> cell) {
        return new TablePosition<>(cell.getTableView(), row, cell.getTableColumn());
    }

    private static <S, V> Object at(int row, TreeTablePosition<S, V> cell) {
        return new TreeTablePosition<>(cell.getTreeTableView(), row, cell.getTableColumn());
    }
}
