package reatom.core.graph;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.TreeList;
import reatom.core.collection.TrieMap;
import reatom.core.collection.TrieSet;

/** Knows values that nobody can change in place. In doubt it says no, which costs a needless notification and no more. */
public final class FixedValues {
    private static final Set<Class<?>> SCALARS = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            BigInteger.class,
            UUID.class);

    /** Collections that are no view of another. */
    private static final Set<Class<?>> COPIES = Set.of(
            ArrayList.class,
            HashSet.class,
            LinkedHashSet.class,
            TreeSet.class,
            HashMap.class,
            LinkedHashMap.class,
            TreeMap.class);

    /** Where the classes of {@code List.of} and its like are declared. */
    private static final Class<?> JDK_IMMUTABLES = List.of().getClass().getNestHost();

    private static final ClassValue<Boolean> IS_FIXED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isFixed(type, Set.of());
        }
    };

    private FixedValues() {}

    /** Returns whether {@code value} is immutable, and so is all that it holds. */
    public static boolean staysAsItIs(@Nullable Object value) {
        if (value == null || value instanceof Definition || isFixed(value.getClass())) {
            return true;
        }
        if (value instanceof Optional<?> optional) {
            return staysAsItIs(optional.orElse(null));
        }
        return (value instanceof TreeList
                        || value instanceof TrieSet
                        || value instanceof TrieMap
                        || value.getClass().getNestHost() == JDK_IMMUTABLES)
                && hasFixedItems(value);
    }

    /** Returns whether every value of this type stays as it is. */
    public static boolean isFixed(Class<?> type) {
        return IS_FIXED.get(type);
    }

    /** Returns whether {@code value} is a collection that changes only when it is changed itself. */
    static boolean isCopyOfFixedItems(@Nullable Object value) {
        return value != null && COPIES.contains(value.getClass()) && hasFixedItems(value);
    }

    private static boolean hasFixedItems(Object value) {
        if (value instanceof Map<?, ?> map) {
            return hasFixedItems(map.keySet()) && hasFixedItems(map.values());
        }
        return value instanceof Collection<?> items && items.stream().allMatch(FixedValues::staysAsItIs);
    }

    /** A record is judged by its declaration, since its module may hide its values. */
    private static boolean isFixed(Class<?> type, Set<Class<?>> enclosing) {
        if (SCALARS.contains(type)
                || type.isPrimitive()
                || Enum.class.isAssignableFrom(type)
                || enclosing.contains(type)) {
            return true;
        }
        if (!type.isRecord()) {
            return type.getPackageName().equals(LocalDate.class.getPackageName());
        }
        Set<Class<?>> within = new HashSet<>(enclosing);
        within.add(type);
        for (RecordComponent component : type.getRecordComponents()) {
            if (!isFixed(component.getType(), within)) {
                return false;
            }
        }
        return true;
    }
}
