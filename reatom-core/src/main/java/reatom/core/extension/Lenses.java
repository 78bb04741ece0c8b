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

/** Writable views of one part of an atom. */
final class Lenses {
    private Lenses() {}

    static <P extends @Nullable Object, T extends @Nullable Object> Atom<T> part(
            Atom<P> parent, Function<P, T> getter, BiFunction<P, T, P> wither, @Nullable String name) {
        return Lenses.<T>view(
                parent,
                () -> getter.apply(parent.get()),
                value -> {
                    P whole = parent.get();
                    if (!Objects.equals(getter.apply(whole), value)) {
                        parent.set(wither.apply(whole, value));
                    }
                },
                name);
    }

    static <T> Atom<@Nullable T> index(Atom<List<T>> list, Supplier<Integer> index, @Nullable String name) {
        return Lenses.<@Nullable T>view(
                list,
                () -> {
                    List<T> items = list.get();
                    int at = index.get();
                    return at >= 0 && at < items.size() ? items.get(at) : null;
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

    private static <T> void replace(Atom<List<T>> list, int index, T item) {
        List<T> items = list.get();
        if (index < 0 || index >= items.size()) {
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
        return Lenses.<Map<K, V>, @Nullable V>part(
                map,
                entries -> {
                    // An atom of a selected key often holds null, which Map.of() refuses to look up.
                    K wanted = key.get();
                    return wanted == null ? null : entries.get(wanted);
                },
                (entries, value) -> {
                    K wanted = requireNonNull(key.get(), () -> map.name() + " cannot take a null key");
                    Map<K, V> copy = new LinkedHashMap<>(entries);
                    copy.compute(wanted, (unused, previous) -> value);
                    return Collections.unmodifiableMap(copy);
                },
                name);
    }
}
