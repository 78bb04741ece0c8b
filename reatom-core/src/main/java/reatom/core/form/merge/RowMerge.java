package reatom.core.form.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Two lists that were both made from {@code base} by adding, removing and moving rows. No list has a row twice.
 *
 * @param <E> the type of a row
 */
public record RowMerge<E>(List<E> base, List<E> mine, List<E> theirs) {

    /** Returns a list with the changes of both. A row that they removed stays if it is {@code edited}. My order wins. */
    public List<E> merged(Predicate<? super E> edited) {
        Set<E> inBase = new HashSet<>(base);
        Set<E> inMine = new HashSet<>(mine);
        Set<E> inTheirs = new HashSet<>(theirs);
        List<E> myRows = mine.stream()
                .filter(row -> !inBase.contains(row) || inTheirs.contains(row) || edited.test(row))
                .toList();
        List<E> theirRows = theirs.stream()
                .filter(row -> !inBase.contains(row) || inMine.contains(row))
                .toList();
        return ordersDiffer(base, mine) ? joined(myRows, theirRows) : joined(theirRows, myRows);
    }

    /** Returns the rows that one side removed and the other side changed. */
    public Set<E> disputedRows(Predicate<? super E> editedByMe, Predicate<? super E> editedByThem) {
        Set<E> inMine = new HashSet<>(mine);
        Set<E> inTheirs = new HashSet<>(theirs);
        return base.stream()
                .filter(row -> inMine.contains(row) != inTheirs.contains(row))
                .filter(row -> inMine.contains(row) ? editedByMe.test(row) : editedByThem.test(row))
                .collect(Collectors.toSet());
    }

    /** Returns {@code mine} with just those of the {@code disputed} rows that {@code theirs} has, and perhaps in their order. */
    public static <E> List<E> conceded(List<E> mine, List<E> theirs, Set<E> disputed, boolean theirOrder) {
        Set<E> inMine = new HashSet<>(mine);
        Set<E> inTheirs = new HashSet<>(theirs);
        List<E> myRows = mine.stream()
                .filter(row -> inTheirs.contains(row) || !disputed.contains(row))
                .toList();
        List<E> theirRows = theirs.stream()
                .filter(row -> inMine.contains(row) || disputed.contains(row))
                .toList();
        return theirOrder ? joined(theirRows, myRows) : joined(myRows, theirRows);
    }

    /** Whether both sides moved rows, and to different places. */
    public boolean isOrderDisputed() {
        return ordersDiffer(base, mine) && ordersDiffer(base, theirs) && ordersDiffer(mine, theirs);
    }

    /** Whether the rows that both lists have are in a different order. */
    private static <E> boolean ordersDiffer(List<E> first, List<E> second) {
        return !shared(first, second).equals(shared(second, first));
    }

    private static <E> List<E> shared(List<E> rows, List<E> others) {
        return rows.stream().filter(new HashSet<>(others)::contains).toList();
    }

    /** Returns {@code leading}, with each further row of {@code other} in front of the shared row that follows it there. */
    private static <E> List<E> joined(List<E> leading, List<E> other) {
        Set<E> known = new HashSet<>(leading);
        Map<E, List<E>> inFrontOf = new HashMap<>();
        List<E> waiting = new ArrayList<>();
        for (E row : other) {
            if (known.contains(row)) {
                inFrontOf.put(row, List.copyOf(waiting));
                waiting.clear();
            } else {
                waiting.add(row);
            }
        }
        List<E> all = new ArrayList<>();
        for (E row : leading) {
            all.addAll(inFrontOf.getOrDefault(row, List.of()));
            all.add(row);
        }
        all.addAll(waiting);
        return all;
    }
}
