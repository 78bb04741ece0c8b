package reatom.core.check;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Node;

/** Finds the write that is dropped as equal, because the atom's own collection was changed behind its back. */
final class InPlaceCheck {
    /** A longer collection is known by its size and its first items. */
    private static final int MAX_ITEMS = 1_000;

    private static final ClassValue<List<Field>> COLLECTIONS_OF_RECORD = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .filter(field -> Collection.class.isAssignableFrom(field.getType())
                            || Map.class.isAssignableFrom(field.getType()))
                    .filter(Field::trySetAccessible)
                    .toList();
        }
    };

    private InPlaceCheck() {}

    /** What a collection held when its atom last told of it. A rollback may have put another collection back since. */
    private record Contents(int collection, int items) {}

    static void remember(Node atom) {
        Contents contents = contentsOf(atom.lastGoodValue());
        if (contents != null) {
            atom.extras().locals().put(InPlaceCheck.class, contents);
        }
    }

    static void dropped(Node atom) {
        Contents now = contentsOf(atom.lastGoodValue());
        if (now != null
                && atom.extras().locals().put(InPlaceCheck.class, now) instanceof Contents before
                && before.collection() == now.collection()
                && before.items() != now.items()) {
            UsersCall write = UsersCall.current();
            if (write != null && write.makesState()) {
                Checks.report(
                        Mistake.CHANGED_IN_PLACE,
                        write.place(),
                        "The write to " + atom.name() + " at " + write.place()
                                + " notifies nobody. The atom's collection"
                                + " was changed in place, so the new value equals the old one.",
                        "Use a listAtom and its add, or change the collection inside atom.mutate(list -> ...).");
            }
        }
    }

    private static @Nullable Contents contentsOf(@Nullable Object value) {
        if (!(value instanceof Record)) {
            return contentsOfCollection(value);
        }
        Contents all = null;
        for (Field field : COLLECTIONS_OF_RECORD.get(value.getClass())) {
            Contents one = contentsOfCollection(read(field, value));
            if (one != null) {
                all = all == null
                        ? one
                        : new Contents(31 * all.collection() + one.collection(), 31 * all.items() + one.items());
            }
        }
        return all;
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException hidden) {
            return null;
        }
    }

    /** Looks only into the JDK's collections, and calls no code of their items. */
    private static @Nullable Contents contentsOfCollection(@Nullable Object value) {
        if (value instanceof Object[] array) {
            return new Contents(System.identityHashCode(array), summarize(Arrays.asList(array)));
        }
        if (value == null
                || !value.getClass().getName().startsWith("java.util.")
                || value.getClass().getNestHost() == List.of().getClass().getNestHost()) {
            return null;
        }
        try {
            if (value instanceof Map<?, ?> map) {
                return new Contents(
                        System.identityHashCode(map), 31 * summarize(map.keySet()) + summarize(map.values()));
            }
            return value instanceof Collection<?> items
                    ? new Contents(System.identityHashCode(items), summarize(items))
                    : null;
        } catch (RuntimeException changedMeanwhile) {
            return null;
        }
    }

    private static int summarize(Collection<?> items) {
        int summary = items.size();
        Iterator<?> each = items.iterator();
        for (int i = 0; i < MAX_ITEMS && each.hasNext(); i++) {
            Object item = each.next();
            // A view may box a number or make a text anew at each read.
            boolean plain =
                    item instanceof String || item instanceof Integer || item instanceof Long || item instanceof Double;
            summary = 31 * summary + (plain ? item.hashCode() : System.identityHashCode(item));
        }
        return summary;
    }
}
