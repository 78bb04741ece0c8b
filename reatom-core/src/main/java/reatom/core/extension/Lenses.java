package reatom.core.extension;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.MapAtom;

/** Writable views of one part of an atom. */
final class Lenses {
    private Lenses() {}

    static <P extends @Nullable Object, T extends @Nullable Object> Atom<T> part(
            Atom<P> parent, Function<P, T> getter, BiFunction<P, T, P> wither, @Nullable String name) {
        return Lenses.<T>view(
                parent,
                () -> Lenses.<P, T>partOf(parent.get(), getter),
                value -> {
                    P whole = parent.get();
                    if (hasPart(whole, getter) && !Objects.equals(getter.apply(whole), value)) {
                        parent.set(wither.apply(whole, value));
                    }
                },
                name);
    }

    @SuppressWarnings("NullAway") // Only the lens of a parent that may be null holds null for it.
    private static <P extends @Nullable Object, T extends @Nullable Object> T partOf(P whole, Function<P, T> getter) {
        return hasPart(whole, getter) ? getter.apply(whole) : null;
    }

    /** Null, such as an empty selection, has no parts, unless the getter was written to give it some. */
    private static <P extends @Nullable Object> boolean hasPart(
            P whole, Function<P, ? extends @Nullable Object> getter) {
        if (whole == null) {
            try {
                var unused = getter.apply(whole);
            } catch (NullPointerException refused) {
                return false;
            }
        }
        return true;
    }

    static <T> Atom<@Nullable T> index(Atom<List<T>> list, Supplier<Integer> index, @Nullable String name) {
        return Lenses.<@Nullable T>view(
                list,
                () -> {
                    List<T> items = list.get();
                    Integer at = index.get();
                    return items != null && at != null && at >= 0 && at < items.size() ? items.get(at) : null;
                },
                item -> replace(
                        list, index.get(), requireNonNull(item, () -> list.name() + " cannot take a null item")),
                name);
    }

    private static <T extends @Nullable Object> Atom<T> view(
            Unit parent, Supplier<T> read, Consumer<T> write, @Nullable String name) {
        Atom<T> lens = Reatom.<T>writableComputed(read, write, name);
        Wiring.inheritSecrecy(lens, parent);
        return lens;
    }

    private static <T> void replace(Atom<List<T>> list, @Nullable Integer index, T item) {
        List<T> items = Objects.requireNonNullElse(list.get(), List.of());
        if (index == null || index < 0 || index >= items.size()) {
            throw new IndexOutOfBoundsException(
                    list.name() + " has no index " + index + ": its size is " + items.size());
        }
        if (item.equals(items.get(index))) {
            return;
        }
        if (list instanceof ListAtom<T> editable) {
            editable.replace(index, item);
        } else {
            List<T> copy = new ArrayList<>(items);
            copy.set(index, item);
            list.set(Collections.unmodifiableList(copy));
        }
    }

    static <K, V> Atom<@Nullable V> key(Atom<Map<K, V>> map, Supplier<K> key, @Nullable String name) {
        Supplier<@Nullable V> read = () -> {
            // An atom of a selected key often holds null, which Map.of() refuses to look up.
            Map<K, V> entries = map.get();
            K wanted = key.get();
            return entries == null || wanted == null ? null : entries.get(wanted);
        };
        return Lenses.<@Nullable V>view(
                map,
                read,
                value -> {
                    if (!Objects.equals(read.get(), value)) {
                        put(map, requireNonNull(key.get(), () -> map.name() + " cannot take a null key"), value);
                    }
                },
                name);
    }

    private static <K, V> void put(Atom<Map<K, V>> map, K key, @Nullable V value) {
        if (!(map instanceof MapAtom<K, V> editable)) {
            Map<K, V> copy = new LinkedHashMap<>(Objects.requireNonNullElse(map.get(), Map.of()));
            copy.compute(key, (unused, previous) -> value);
            map.set(Collections.unmodifiableMap(copy));
        } else if (value == null) {
            editable.remove(key);
        } else {
            editable.put(key, value);
        }
    }
}
