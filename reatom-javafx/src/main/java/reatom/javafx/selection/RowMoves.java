package reatom.javafx.selection;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says where the rows of a control go in one change. A method that takes a row is called before the change, and the supplier
 * that it returns is asked afterwards. Only rows that are selected, focused or in view are asked about.
 */
public interface RowMoves {
    /** Gives the new index of a row, or -1 if it is gone. The row may be the one after the last, which is gone. */
    IntSupplier follow(int row);

    /** Returns, after the change, the rows that are new or have a new item. It is read only if an item waits for its row. */
    IntStream arrivals();

    /** Like {@link #arrivals}, but it may leave out the rows that do not have the key of an item of {@code wanted}. */
    default IntStream arrivalsAmong(List<?> wanted) {
        return arrivals();
    }

    /** Gives the index that stands in the place of a row that is gone. It may be beyond the last row. */
    default IntSupplier place(int row) {
        IntSupplier above = row == 0 ? () -> -1 : follow(row - 1);
        IntSupplier below = follow(row + 1);
        return () -> above.getAsInt() >= 0
                ? above.getAsInt() + 1
                : below.getAsInt() >= 0 ? Math.min(row, below.getAsInt()) : row;
    }

    /** Gives the row to put where the first in view was, or -1. It stays with its rows while those stay together. */
    default IntSupplier top(int row) {
        IntSupplier first = follow(row);
        IntSupplier second = follow(row + 1);
        return () -> second.getAsInt() < 0 || second.getAsInt() == first.getAsInt() + 1 ? first.getAsInt() : -1;
    }

    /**
     * Returns, after the change, what the selection's atom keeps of an item that has no selected row, or null for nothing.
     * {@code oldRow} is -1 if the item had none before either. Such an item usually goes on waiting for its row.
     */
    default <T> @Nullable T withoutRow(T item, int oldRow) {
        return oldRow < 0 ? item : null;
    }

    /** Starts to wait for the item of a selected row that is gone, or returns null if it cannot be anywhere else. */
    default <T> @Nullable AwaitedItem<T> await(int oldRow) {
        return null;
    }

    /** Returns whether the selection model must not see this change with these rows selected. */
    default boolean upsetsModel(List<RowControl.Position> selected) {
        return true;
    }

    /** Returns whether the focus model must not see this change while a row has the focus. */
    default boolean upsetsFocus() {
        return false;
    }

    /** Returns whether a row is sure to keep its cell. */
    default boolean keepsCell(int row) {
        return false;
    }
}
