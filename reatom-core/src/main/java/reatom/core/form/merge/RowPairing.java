package reatom.core.form.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which row of an editor stands for which value of a new list. Each method pairs some of those that are left.
 *
 * @param <E> the type of a row
 * @param <T> the type of a value
 */
public final class RowPairing<E, T extends @Nullable Object> {
    /** Weighing each row against each value takes quadratic time, during which the context is locked. */
    private static final int MOST_COMPARISONS = 100_000;

    private final List<T> values;
    private final Set<E> unmatched;
    private final Map<Integer, E> found = new HashMap<>();

    public RowPairing(List<E> rows, List<T> values) {
        this.values = values;
        unmatched = new LinkedHashSet<>(rows);
    }

    /** Pairs a row and a value that have the same key, unless that is null or another row or value has it too. */
    public void byKey(Function<E, @Nullable Object> ofRow, Function<T, @Nullable Object> ofValue) {
        Map<Object, List<E>> rows = grouped(unmatched, ofRow);
        grouped(openPlaces(), place -> ofValue.apply(values.get(place))).forEach((key, places) -> {
            List<E> candidates = rows.getOrDefault(key, List.of());
            if (places.size() == 1 && candidates.size() == 1) {
                pair(places.get(0), candidates.get(0));
            }
        });
    }

    /** Pairs each value with the first row that {@code fits} it. */
    public void byContent(BiPredicate<E, T> fits) {
        for (int place : openPlaces()) {
            unmatched.stream()
                    .filter(row -> fits.test(row, values.get(place)))
                    .findFirst()
                    .ifPresent(row -> pair(place, row));
        }
    }

    /** Pairs those with the highest {@code likeness} first, and those that tie in order. Zero means no likeness. */
    public void byLikeness(ToDoubleBiFunction<E, T> likeness) {
        record Match<R>(int place, R row, double score) {}
        List<Integer> places = openPlaces();
        if ((long) places.size() * unmatched.size() > MOST_COMPARISONS) {
            return;
        }
        List<Match<E>> matches = new ArrayList<>();
        for (int place : places) {
            for (E row : unmatched) {
                matches.add(new Match<E>(place, row, likeness.applyAsDouble(row, values.get(place))));
            }
        }
        matches.sort(Comparator.comparingDouble(match -> -match.score()));
        for (Match<E> match : matches) {
            if (match.score() > 0 && !found.containsKey(match.place()) && unmatched.contains(match.row())) {
                pair(match.place(), match.row());
            }
        }
    }

    /** Pairs the rest of the {@code eligible} rows in order, if as many of them as values are left. */
    public void byOrder(Predicate<E> eligible) {
        List<Integer> places = openPlaces();
        List<E> rows = unmatched.stream().filter(eligible).toList();
        if (places.size() == rows.size()) {
            IntStream.range(0, rows.size()).forEach(i -> pair(places.get(i), rows.get(i)));
        }
    }

    /** Whether any row has been paired so far. */
    public boolean hasPairs() {
        return !found.isEmpty();
    }

    /** Returns the row for the value at {@code place}, or null if that value is new. */
    public @Nullable E rowAt(int place) {
        return found.get(place);
    }

    private void pair(int place, E row) {
        found.put(place, row);
        unmatched.remove(row);
    }

    private List<Integer> openPlaces() {
        return IntStream.range(0, values.size())
                .boxed()
                .filter(place -> !found.containsKey(place))
                .toList();
    }

    private static <V> Map<Object, List<V>> grouped(Iterable<V> all, Function<V, @Nullable Object> keyOf) {
        Map<Object, List<V>> groups = new HashMap<>();
        for (V each : all) {
            Object key = keyOf.apply(each);
            if (key != null) {
                groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(each);
            }
        }
        return groups;
    }
}
