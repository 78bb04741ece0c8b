package reatom.javafx.property;

import java.util.Map;
import javafx.beans.Observable;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one object in an observable may stand for another. Equality is not enough: an entity that is equal by its id
 * may have other fields, and two empty observable lists will not stay equal.
 */
public final class ValueComparison {
    private ValueComparison() {}

    /** Returns whether the two are one object, or equal records or values of the JDK or JavaFX. */
    public static boolean same(@Nullable Object first, @Nullable Object second) {
        if (first == second) {
            return true;
        } else if (first instanceof Map.Entry<?, ?> one && second instanceof Map.Entry<?, ?> other) {
            return same(one.getKey(), other.getKey()) && same(one.getValue(), other.getValue());
        }
        return first != null && second != null && isPlainValue(first) && isPlainValue(second) && first.equals(second);
    }

    private static boolean isPlainValue(Object value) {
        String type = value.getClass().getName();
        return !(value instanceof Observable)
                && (value instanceof Record || type.startsWith("java.") || type.startsWith("javafx."));
    }
}
