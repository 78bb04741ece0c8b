package reatom.core.query;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.FixedValues;

/**
 * What an operator runs for each row.
 *
 * @param code makes a row's value of its item
 * @param aloneUpTo the length of the source up to which a new row is tracked apart from its neighbours
 * @param weight how many items of the result a value stands for; null if the operator does not ask
 * @param canChange whether a value can be changed in place; null if that would not matter
 * @param isKey whether the operator files a row by its value, and so loses it if that is changed in place
 */
record RowFunction(
        Function<@Nullable Object, @Nullable Object> code,
        int aloneUpTo,
        @Nullable ToIntFunction<@Nullable Object> weight,
        @Nullable Predicate<@Nullable Object> canChange,
        boolean isKey) {

    /** Beyond this many rows, neighbours share the tracking of a pure function, which saves most of the memory. */
    static int exactUpTo = 20_000;

    /** A function that may be run again for no reason. */
    static <T> RowFunction pure(Function<T, @Nullable Object> code) {
        return new RowFunction(OperatorState.cast(code), exactUpTo, null, null, false);
    }

    /** A pure function that gives the key by which a row is sorted or grouped. */
    static <T> RowFunction key(Function<T, @Nullable Object> code) {
        return new RowFunction(OperatorState.cast(code), exactUpTo, null, RowFunction::isMutable, true);
    }

    /** A function whose results have an identity, so that it runs for no row but the changed one. */
    static <T> RowFunction exact(Function<T, @Nullable Object> code) {
        return new RowFunction(OperatorState.cast(code), Integer.MAX_VALUE, null, RowFunction::isMutable, false);
    }

    /** The function of an operator that looks at the items themselves. */
    static RowFunction identity() {
        return new RowFunction(item -> item, 0, null, null, false);
    }

    RowFunction weighing(ToIntFunction<@Nullable Object> weightOfValue) {
        return new RowFunction(code, aloneUpTo, weightOfValue, canChange, isKey);
    }

    RowFunction watching(@Nullable Predicate<@Nullable Object> valueCanChange) {
        return new RowFunction(code, aloneUpTo, weight, valueCanChange, isKey);
    }

    static boolean isMutable(@Nullable Object value) {
        return !FixedValues.staysAsItIs(value);
    }

    /** Returns whether a row may keep its old value. An old key that is only equal could be mutated with no word to the row. */
    @SuppressWarnings("ReferenceEquality")
    boolean keeps(@Nullable Object was, @Nullable Object is) {
        return was == is || (Objects.equals(was, is) && !(isKey && isMutable(was)));
    }

    boolean isExact() {
        return aloneUpTo == Integer.MAX_VALUE;
    }
}
