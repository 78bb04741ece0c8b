package reatom.javafx.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Alignment;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;
import reatom.javafx.collection.KeyedDiff;

/**
 * Keeps one row for each item of a list, for as long as its key is there. {@link KeyedDiff} says what that costs.
 *
 * @param <T> the type of the items
 * @param <R> the type of the rows, which are told apart by identity
 */
public abstract class KeyedList<T, R> {
    /** The most splices that are worth listing. */
    private static final int FEW = 512;

    private final Function<? super T, ?> key;
    private final KeyedDiff<T> diff;
    private TreeList<R> rows = TreeList.of(List.of());

    /**
     * Rows that came or went.
     *
     * @param index the place, after the splices before this one
     * @param removed the rows that were there
     * @param added the rows that are there now
     * @param moves whether it adds a row that an earlier splice took out
     * @param <R> the type of the rows
     */
    public record Splice<R>(int index, List<R> removed, List<R> added, boolean moves) {}

    /** Makes an empty list. */
    protected KeyedList(Function<? super T, ?> key) {
        this.key = key;
        this.diff = new KeyedDiff<>(key, this::name);
    }

    /** Makes the row of a new key. */
    protected abstract R create(@Nullable Object id, T item);

    /** Gives a row the item that its key has now, which may be the one that it had. */
    protected abstract void update(R row, T item);

    /** Ends a row whose key has left. */
    protected abstract void drop(R row);

    /** Names the list in an error. */
    protected abstract String name();

    /** Returns the rows, in order. */
    public final List<R> rows() {
        return rows;
    }

    /** Returns the number of rows. */
    public final int size() {
        return rows.size();
    }

    /**
     * Catches up with {@code next}. Returns the splices that lead to the new {@link #rows}, removals first, or nothing if
     * there would be many.
     *
     * @throws IllegalArgumentException if two items have one key. Nothing has changed then.
     */
    @SuppressWarnings("unchecked") // The list is only read.
    public final Optional<List<Splice<R>>> advance(List<? extends T> next) {
        List<T> before = diff.items();
        Alignment alignment = diff.advance((List<T>) next);
        IndexEdit edit = IndexEdit.of(alignment);
        List<R> out = (List<R>) Arrays.asList(rows.itemsAt(edit.vacated));
        List<R> in = new ArrayList<>(edit.filled.length);
        BitSet kept = new BitSet();
        BitSet reused = new BitSet();
        BitSet outInPlace = new BitSet();
        BitSet inInPlace = new BitSet();
        for (int i = 0; i < edit.filled.length; i++) {
            T item = diff.items().get(edit.filled[i]);
            Object id = key.apply(item);
            int source = edit.sources[i];
            if (source == Alignment.NEW || !Objects.equals(id, key.apply(before.get(edit.vacated[source])))) {
                in.add(create(id, item));
                continue;
            }
            in.add(out.get(source));
            kept.set(source);
            reused.set(i);
            if (!alignment.isMoved(alignment.pieceAt(edit.filled[i]))) {
                outInPlace.set(source);
                inInPlace.set(i);
            }
        }
        rows = rows.with(edit, in.toArray());
        reused.stream().forEach(i -> update(in.get(i), diff.items().get(edit.filled[i])));
        IntStream.range(0, out.size()).filter(i -> !kept.get(i)).forEach(i -> drop(out.get(i)));

        List<Splice<R>> splices = new ArrayList<>();
        int removed = 0;
        for (int[] run : runs(edit.vacated, outInPlace)) {
            splices.add(new Splice<>(edit.vacated[run[0]] - removed, out.subList(run[0], run[1]), List.of(), false));
            removed += run[1] - run[0];
        }
        for (int[] run : runs(edit.filled, inInPlace)) {
            boolean moves = !reused.get(run[0], run[1]).isEmpty();
            splices.add(new Splice<>(edit.filled[run[0]], List.of(), in.subList(run[0], run[1]), moves));
        }
        return splices.size() > FEW ? Optional.empty() : Optional.of(splices);
    }

    /** Returns the start and the end of each stretch of {@code indexes} that rises by ones. It stops once there are many. */
    private static List<int[]> runs(int[] indexes, BitSet skipped) {
        List<int[]> runs = new ArrayList<>();
        int from = skipped.nextClearBit(0);
        while (from < indexes.length && runs.size() <= FEW) {
            int to = from + 1;
            while (to < indexes.length && !skipped.get(to) && indexes[to] == indexes[to - 1] + 1) {
                to++;
            }
            runs.add(new int[] {from, to});
            from = skipped.nextClearBit(to);
        }
        return runs;
    }
}
