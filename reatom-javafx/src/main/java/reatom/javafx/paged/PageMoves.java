package reatom.javafx.paged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reatom.core.async.paged.Pages;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.RowMoves;

/**
 * Finds the rows of a control again, by key, when it gets other pages.
 *
 * <p>A selected record that is not among the rows that have come may be gone, or only <em>away</em>. It stays in the selection's
 * atom in two cases: after a mere sort, which removes nothing, and until the rows around its old place have come. Otherwise it
 * leaves the selection, so that no command acts on a record that is not in the table.
 */
final class PageMoves<T> implements RowMoves {
    /** The old place of a record that a sort has taken away. */
    static final int ANYWHERE = -1;

    /** The old place of each record that is away after this change, by its key. */
    final Map<@Nullable Object, Integer> away = new HashMap<>();

    private final Pages<T> before;
    private final Pages<T> after;
    private final int[] differences;
    private final Function<? super T, ?> key;
    private final Map<@Nullable Object, Integer> wasAway;
    private final boolean sorted;

    /** A source may send a key twice, as when a row was inserted between two pages. */
    private final Map<@Nullable Object, List<Integer>> places = new HashMap<>();

    PageMoves(
            PagedItems<T> items,
            Pages<T> after,
            int[] differences,
            Map<@Nullable Object, Integer> wasAway,
            boolean sorted) {
        this.before = items.pages();
        this.after = after;
        this.differences = differences;
        this.key = items.key();
        this.wasAway = wasAway;
        this.sorted = sorted;
        after.forEachRow((row, index) -> places.computeIfAbsent(key.apply(row), none -> new ArrayList<>(1))
                .add(index));
    }

    @Override
    public IntSupplier follow(int row) {
        int next = next(row);
        return () -> next;
    }

    @Override
    public IntStream arrivals() {
        return Arrays.stream(differences);
    }

    @Override
    public IntSupplier place(int row) {
        return () -> isSameSeries() ? row : 0;
    }

    /** The binding scrolls a new series to its top. */
    @Override
    public IntSupplier top(int row) {
        return isSameSeries() ? RowMoves.super.top(row) : () -> -1;
    }

    @Override
    public boolean upsetsModel(List<RowControl.Position> selected) {
        return !isSameSeries() || selected.stream().anyMatch(position -> next(position.row()) != position.row());
    }

    @Override
    public boolean keepsCell(int row) {
        return isSameSeries() && next(row) == row;
    }

    @Override
    @SuppressWarnings("unchecked") // The selection holds items of this control.
    public <S> @Nullable S withoutRow(S item, int oldRow) {
        Object its = key.apply((T) item);
        Integer place = oldRow >= 0 ? Integer.valueOf(oldRow) : wasAway.get(its);
        if (place == null) {
            // The application has selected it, and it waits for its row as in any list.
            return item;
        }
        int found = find((T) item, place);
        if (found >= 0) {
            return (S) after.get(found);
        }
        boolean mayCome = !isSameSeries()
                ? sorted
                : place == ANYWHERE ? before.edition() == after.edition() : !after.hasRowsAround(place);
        if (!mayCome || places.size() >= after.size()) {
            return null;
        }
        away.put(its, isSameSeries() ? place : ANYWHERE);
        return item;
    }

    /** A row that has not come is no record yet, so it keeps its place for as long as places mean the same. */
    private int next(int row) {
        T item = before.get(row);
        if (item == null) {
            return isSameSeries() && row < after.size() ? row : -1;
        }
        return find(item, row);
    }

    /** Of several rows with the key of {@code item}, an equal one is the best, and then the nearest. */
    private int find(T item, int near) {
        return places.getOrDefault(key.apply(item), List.of()).stream()
                .min(Comparator.<Integer, Boolean>comparing(index -> !item.equals(after.get(index)))
                        .thenComparingInt(index -> Math.abs(index - near)))
                .orElse(-1);
    }

    private boolean isSameSeries() {
        return before.series() == after.series();
    }
}
