package reatom.javafx.property;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.util.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one object in an observable may stand for another. Equality is not enough: an entity that is equal by its id
 * may have other fields, and two empty observable lists will not stay equal.
 */
public final class ValueComparison {
    /** Records may form a cycle through a list. What lies deeper than this counts as different. */
    private static final int DEEPEST = 32;

    private static final ClassValue<Boolean> IS_VALUE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return !Observable.class.isAssignableFrom(type)
                    && (type.isRecord()
                            || Stream.of("java.", "javafx.", "reatom.core.collection.")
                                    .anyMatch(type.getName()::startsWith));
        }
    };

    /** The fields of a record that may hold an entity, or that its own {@code equals} may leave out. */
    private static final ClassValue<List<Field>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .filter(field -> field.trySetAccessible() || !isSimple(field.getType()))
                    .toList();
        }

        private boolean isSimple(Class<?> type) {
            return type.isPrimitive() || type.isEnum() || type == String.class;
        }
    };

    private ValueComparison() {}

    /**
     * Returns whether the two are one object, or equal values. Records and the classes of the JDK and JavaFX count as values,
     * but only if all that they hold does too.
     */
    public static boolean same(@Nullable Object first, @Nullable Object second) {
        return same(first, second, 0);
    }

    private static boolean same(@Nullable Object first, @Nullable Object second, int depth) {
        if (first == second) {
            return true;
        } else if (first == null || second == null || depth > DEEPEST) {
            return false;
        } else if (first instanceof Map.Entry<?, ?> one && second instanceof Map.Entry<?, ?> other) {
            return same(one.getKey(), other.getKey(), depth + 1) && same(one.getValue(), other.getValue(), depth + 1);
        } else if (!isValue(first) || !isValue(second)) {
            return false;
        } else if (first instanceof Pair<?, ?> one && second instanceof Pair<?, ?> other) {
            return same(one.getKey(), other.getKey(), depth + 1) && same(one.getValue(), other.getValue(), depth + 1);
        } else if (first instanceof Optional<?> one && second instanceof Optional<?> other) {
            return same(one.orElse(null), other.orElse(null), depth + 1);
        } else if (first instanceof List<?> one && second instanceof List<?> other) {
            Iterator<?> others = other.iterator();
            return one.size() == other.size() && one.stream().allMatch(item -> same(item, others.next(), depth + 1));
        } else if (!first.equals(second)) {
            return false;
        } else if (first instanceof Set<?> one && second instanceof Set<?> other) {
            return sameElements(one, other, depth);
        } else if (first instanceof Map<?, ?> one && second instanceof Map<?, ?> other) {
            return sameElements(one.keySet(), other.keySet(), depth)
                    && one.entrySet().stream()
                            .allMatch(entry -> same(entry.getValue(), other.get(entry.getKey()), depth + 1));
        }
        return !(first instanceof Record) || sameComponents(first, second, depth);
    }

    private static boolean isValue(Object value) {
        return IS_VALUE.get(value.getClass());
    }

    private static boolean sameElements(Set<?> first, Set<?> equal, int depth) {
        Map<@Nullable Object, @Nullable Object> others = new HashMap<>();
        equal.forEach(element -> others.put(element, element));
        return first.stream().allMatch(element -> same(element, others.get(element), depth + 1));
    }

    /** A module may hide a record's fields. In doubt the two differ, since that costs an update and never loses one. */
    private static boolean sameComponents(Object first, Object equal, int depth) {
        try {
            for (Field field : COMPONENTS.get(first.getClass())) {
                if (!same(field.get(first), field.get(equal), depth + 1)) {
                    return false;
                }
            }
            return true;
        } catch (IllegalAccessException | IllegalArgumentException hidden) {
            return false;
        }
    }
}
