package reatom.core.persist.json;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.json.ClassMembers.DataMember;

/**
 * Compares a value with what its JSON reads back as. It goes member by member, because a class may have no {@code equals},
 * or one that looks at an id alone.
 */
public final class RoundTripCheck {
    /** The objects being compared, so that a reference back to one of them ends the descent. */
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private RoundTripCheck() {}

    /** A loss, and the innermost "Class.member" that it lies in. It quotes no value, which may be private. */
    private record Loss(@Nullable String member, String problem) {
        Loss in(Object owner, DataMember inner) {
            return member != null ? this : new Loss(owner.getClass().getName() + "." + inner.name(), problem);
        }
    }

    /** Throws a {@link JsonProblem} that names the class and the member in which {@code back} differs. */
    public static void requireSame(@Nullable Object saved, @Nullable Object back) {
        Loss loss = new RoundTripCheck().compare(saved, back);
        if (loss != null) {
            String place = loss.member != null
                    ? loss.member
                    : saved == null ? "null" : "the " + saved.getClass().getName();
            throw new JsonProblem(place + " " + loss.problem, true, null);
        }
    }

    private @Nullable Loss compare(@Nullable Object saved, @Nullable Object back) {
        if (saved == back) {
            return null;
        } else if (saved == null || back == null) {
            return changed();
        } else if (saved instanceof String || saved instanceof Enum<?>) {
            return saved.equals(back) ? null : otherClass(saved, back);
        } else if (saved instanceof Map<?, ?> first && back instanceof Map<?, ?> second) {
            return unordered(first.keySet(), second.keySet(), first::get, second::get);
        } else if (saved instanceof Set<?> first && back instanceof Set<?> second) {
            return unordered(first, second, item -> null, item -> null);
        } else if (saved instanceof Collection<?> first
                && back instanceof Collection<?> second
                && !(saved instanceof Set)) {
            return inOrder(first, second);
        } else if (saved instanceof Optional<?> first && back instanceof Optional<?> second) {
            return compare(first.orElse(null), second.orElse(null));
        } else if (saved instanceof AtomicReference<?> first && back instanceof AtomicReference<?> second) {
            return compare(first.get(), second.get());
        } else if (saved instanceof Map.Entry<?, ?> first && back instanceof Map.Entry<?, ?> second) {
            Loss loss = compare(first.getKey(), second.getKey());
            return loss != null ? loss : compare(first.getValue(), second.getValue());
        } else if (saved.getClass() != back.getClass()) {
            return saved.equals(back) ? null : otherClass(saved, back);
        } else if (saved.getClass().isArray()) {
            return Objects.deepEquals(saved, back) ? null : inOrder(itemsOf(saved), itemsOf(back));
        } else if (ClassMembers.isPlatform(saved.getClass())) {
            return isSamePlatformValue(saved, back) ? null : changed();
        } else if (!open.add(saved)) {
            return null;
        }
        Loss loss = byMembers(saved, back);
        open.remove(saved);
        return loss;
    }

    private @Nullable Loss byMembers(Object saved, Object back) {
        ClassMembers members = ClassMembers.of(saved.getClass());
        for (DataMember member : members.stored()) {
            Loss loss = compare(member.valueIn(saved), member.valueIn(back));
            if (loss != null) {
                return loss.in(saved, member);
            }
        }
        // A field that equals does not look at, such as a cached hash, is no part of the value.
        if (members.unstored().isEmpty() || (members.hasEquals() && saved.equals(back))) {
            return null;
        }
        for (DataMember member : members.unstored()) {
            Object value = contentOf(member.valueIn(saved));
            if (isData(value) && compare(value, contentOf(member.valueIn(back))) != null) {
                return new Loss(
                                null,
                                "would be lost: give it a getter and a setter, or make the class a record. If it need"
                                        + " not be stored, make it transient")
                        .in(saved, member);
            }
        }
        return null;
    }

    private @Nullable Loss inOrder(Collection<?> saved, Collection<?> back) {
        if (saved.size() != back.size()) {
            return otherSize(saved, back);
        }
        Iterator<?> others = back.iterator();
        for (Object item : saved) {
            Loss loss = compare(item, others.next());
            if (loss != null) {
                return loss;
            }
        }
        return null;
    }

    /** Pairs the keys by {@code equals}, and those that have none by content, which is linear if their order was kept. */
    private @Nullable Loss unordered(
            Set<?> saved,
            Set<?> back,
            Function<@Nullable Object, @Nullable Object> savedValue,
            Function<@Nullable Object, @Nullable Object> backValue) {
        if (saved.size() != back.size()) {
            return otherSize(saved, back);
        }
        Map<@Nullable Object, @Nullable Object> equalKeys = new HashMap<>();
        saved.forEach(key -> equalKeys.put(key, key));
        @SuppressWarnings("JdkObsolete") // Removes at an iterator in constant time.
        List<@Nullable Object> unpaired = new LinkedList<>();
        for (Object other : back) {
            if (!equalKeys.containsKey(other)) {
                unpaired.add(other);
                continue;
            }
            Object key = equalKeys.remove(other);
            Loss loss = compare(key, other);
            loss = loss != null ? loss : compare(savedValue.apply(key), backValue.apply(other));
            if (loss != null) {
                return loss;
            }
        }
        for (Object key : saved) {
            Loss loss = equalKeys.containsKey(key) ? changed() : null;
            for (Iterator<@Nullable Object> others = unpaired.iterator(); loss != null && others.hasNext(); ) {
                Object other = others.next();
                loss = compare(key, other);
                loss = loss != null ? loss : compare(savedValue.apply(key), backValue.apply(other));
                if (loss == null) {
                    others.remove();
                }
            }
            if (loss != null) {
                return loss;
            }
        }
        return null;
    }

    private static boolean isSamePlatformValue(Object saved, Object back) {
        if (saved.equals(back)) {
            return true;
        }
        boolean textual = saved instanceof Number || saved instanceof CharSequence || saved instanceof AtomicBoolean;
        return !ClassMembers.of(saved.getClass()).hasEquals()
                && (!textual || saved.toString().equals(back.toString()));
    }

    /** Returns the value of a JavaFX property, which this module cannot name, and anything else as it is. */
    private static @Nullable Object contentOf(@Nullable Object held) {
        if (held == null || !held.getClass().getName().startsWith("javafx.beans.property.")) {
            return held;
        }
        try {
            return held.getClass().getMethod("getValue").invoke(held);
        } catch (ReflectiveOperationException noProperty) {
            return held;
        }
    }

    /** Tells content from machinery, such as listeners, locks and loggers, which nobody expects to be stored. */
    private static boolean isData(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.isEmpty() || isData(items.iterator().next());
        } else if (value instanceof Map<?, ?> map) {
            return isData(map.values());
        } else if (value == null || value instanceof Enum<?> || value instanceof Number) {
            return true;
        }
        Class<?> type = value.getClass();
        return type.isArray()
                || (ClassMembers.isPlatform(type)
                        ? ClassMembers.of(type).hasEquals() || value instanceof CharSequence
                        : !type.isSynthetic() && !type.isAnonymousClass());
    }

    private static List<@Nullable Object> itemsOf(Object array) {
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 0; i < Array.getLength(array); i++) {
            items.add(Array.get(array, i));
        }
        return items;
    }

    private static Loss changed() {
        return new Loss(null, "would come back with another value: make its class a record, or use DataType.snapshot");
    }

    private static Loss otherSize(Collection<?> saved, Collection<?> back) {
        return new Loss(
                null,
                "would come back with " + back.size() + " of " + saved.size()
                        + " items: make its class a record, or use DataType.snapshot");
    }

    private static Loss otherClass(Object saved, Object back) {
        return saved.getClass() == back.getClass()
                ? changed()
                : new Loss(
                        null,
                        "holds a " + saved.getClass().getName() + " that would come back as a "
                                + back.getClass().getName()
                                + ": declare its exact type, or use DataType.snapshot");
    }
}
