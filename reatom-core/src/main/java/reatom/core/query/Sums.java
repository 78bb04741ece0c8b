package reatom.core.query;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;

/** Totals that take away the amounts of the rows that left, and add those of the rows that joined. */
final class Sums {
    private Sums() {}

    /** A total, and how many of its amounts have each scale. Its own scale is the greatest of these, and at least 0. */
    private record Decimals(BigDecimal total, NavigableMap<Integer, Integer> scales) {}

    static <T> ReadOnlyAtom<Long> sum(QueryView<T> source, ToLongFunction<? super T> amount) {
        Supplier<Long> state = RowTracker.<Long>fold(
                source,
                RowFunction.<T>pure(item -> boxed(amount.applyAsLong(item))),
                () -> 0L,
                (sum, edit) -> sum + total(edit.put()) - total(edit.taken()),
                "sum");
        return Reatom.<Long>computed(state, source.nameOf("sum"));
    }

    /** An Integer takes a third less memory than a Long. */
    private static Number boxed(long amount) {
        return amount == (int) amount ? (Number) Integer.valueOf((int) amount) : (Number) Long.valueOf(amount);
    }

    private static long total(Rows rows) {
        long total = 0;
        for (Object value : rows.values) {
            total += OperatorState.<Number>cast(value).longValue();
        }
        return total;
    }

    static <T> ReadOnlyAtom<BigDecimal> sumDecimals(
            QueryView<T> source, Function<? super T, ? extends @Nullable BigDecimal> amount) {
        Supplier<Decimals> state = RowTracker.<Decimals>fold(
                source,
                RowFunction.<T>pure(amount::apply),
                () -> new Decimals(BigDecimal.ZERO, new TreeMap<>()),
                Sums::follow,
                "sumDecimals");
        return Reatom.<BigDecimal>computed(() -> state.get().total, source.nameOf("sumDecimals"));
    }

    private static Decimals follow(Decimals before, RowEdit edit) {
        NavigableMap<Integer, Integer> scales = new TreeMap<>(before.scales);
        BigDecimal total = before.total.add(total(edit.put(), scales, 1)).subtract(total(edit.taken(), scales, -1));
        return new Decimals(total.setScale(scales.isEmpty() ? 0 : Math.max(0, scales.lastKey())), scales);
    }

    /** Adds up the amounts of {@code rows}, and adds {@code step} to the count of each one's scale. */
    private static BigDecimal total(Rows rows, NavigableMap<Integer, Integer> scales, int step) {
        BigDecimal total = BigDecimal.ZERO;
        for (Object value : rows.values) {
            if (value instanceof BigDecimal amount) {
                total = total.add(amount);
                scales.merge(amount.scale(), step, Integer::sum);
                scales.remove(amount.scale(), 0);
            }
        }
        return total;
    }
}
