package reatom.core.extension;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.collection.TreeList;
import reatom.core.collection.TrieMap;
import reatom.core.update.RunningUpdates;

/**
 * Writable views of one part of an atom. A write reaches the parent as an {@code update} of that part alone, so that a
 * rollback atom can repeat it on another whole.
 */
final class Lenses {
    private Lenses() {}

    /** Where a part lies in a whole: {@code put} returns a copy of the whole with another part. */
    private record Place<P extends @Nullable Object, T extends @Nullable Object>(
            Function<P, T> get, BiFunction<P, T, P> put) {

        P with(P whole, T part) {
            return Objects.equals(get.apply(whole), part) ? whole : put.apply(whole, part);
        }
    }

    static <P extends @Nullable Object, T extends @Nullable Object> Atom<T> part(
            Atom<P> parent, Function<P, T> getter, BiFunction<P, T, P> wither, @Nullable String name) {
        Place<P, T> place = new Place<P, T>(
                whole -> Lenses.<P, T>partOf(whole, getter),
                (whole, part) -> hasPart(whole, getter) ? wither.apply(whole, part) : whole);
        return Lenses.<P, T>view(parent, () -> place, value -> value, name);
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
        UnaryOperator<@Nullable T> admit = item -> requireNonNull(item, () -> list.name() + " cannot take a null item");
        return Lenses.<List<T>, @Nullable T>view(
                list,
                () -> {
                    Integer at = index.get();
                    return new Place<List<T>, @Nullable T>(
                            items -> has(items, at) ? items.get(at) : null,
                            (items, item) -> replaced(list, items, at, requireNonNull(item)));
                },
                admit,
                name);
    }

    private static boolean has(@Nullable List<?> items, @Nullable Integer index) {
        return items != null && index != null && index >= 0 && index < items.size();
    }

    private static <T> List<T> replaced(Atom<List<T>> list, List<T> items, Integer index, T item) {
        if (!has(items, index)) {
            throw new IndexOutOfBoundsException(
                    list.name() + " has no index " + index + ": its size is " + (items == null ? 0 : items.size()));
        }
        if (items instanceof TreeList<T> shared) {
            return shared.replaced(index, item);
        }
        List<T> copy = new ArrayList<>(items);
        copy.set(index, item);
        return Collections.unmodifiableList(copy);
    }

    static <K, V> Atom<@Nullable V> key(Atom<Map<K, V>> map, Supplier<K> key, @Nullable String name) {
        return Lenses.<Map<K, V>, @Nullable V>view(
                map,
                () -> {
                    // An atom of a selected key often holds null, which Map.of() refuses to look up.
                    K wanted = key.get();
                    return new Place<Map<K, V>, @Nullable V>(
                            entries -> entries == null || wanted == null ? null : entries.get(wanted),
                            (entries, value) -> put(
                                    entries,
                                    requireNonNull(wanted, () -> map.name() + " cannot take a null key"),
                                    value));
                },
                value -> value,
                name);
    }

    private static <K, V> Map<K, V> put(@Nullable Map<K, V> entries, K key, @Nullable V value) {
        if (entries instanceof TrieMap<K, V> shared) {
            return value == null ? shared.without(key) : shared.with(key, value);
        }
        Map<K, V> copy = new LinkedHashMap<>(Objects.requireNonNullElse(entries, Map.of()));
        copy.compute(key, (unused, previous) -> value);
        return Collections.unmodifiableMap(copy);
    }

    private static <P extends @Nullable Object, T extends @Nullable Object> Atom<T> view(
            Atom<P> parent, Supplier<Place<P, T>> place, UnaryOperator<T> admit, @Nullable String name) {
        Object asker = new Object();
        Atom<T> lens = Reatom.<T>writableComputed(
                () -> {
                    P whole = parent.get();
                    return place.get().get().apply(whole);
                },
                value -> {
                    UnaryOperator<T> change = RunningUpdates.<T>functionOf(asker);
                    RunningUpdates.writing(() -> Lenses.<P, T>write(parent, place.get(), admit.apply(value), change));
                },
                name);
        RunningUpdates.<T>follow(lens, asker);
        Wiring.<T>aroundRead(lens, next -> {
            T value = next.get();
            if (RunningUpdates.areFollowed(parent)) {
                // A rollback atom must hear that a call has seen its value, also when the lens need not run again.
                var unused = Reatom.<P>peek(parent);
            }
            return value;
        });
        Wiring.inheritSecrecy(lens, parent);
        return lens;
    }

    /** Writes {@code value}, which {@code change} has made of the present part unless it is null. */
    private static <P extends @Nullable Object, T extends @Nullable Object> void write(
            Atom<P> parent, Place<P, T> place, T value, @Nullable UnaryOperator<T> change) {
        P whole = parent.get();
        P next = place.with(whole, value);
        // A write that changes nothing still counts for a rollback atom, since the write before it may be undone.
        if (next != whole || (whole != null && RunningUpdates.areFollowed(parent))) {
            parent.update(new PartUpdate<P, T>(place, change == null ? old -> value : change, whole, next));
        }
    }

    /** Gives the whole that the lens has worked out already, and applies the change afresh when it is repeated. */
    private static final class PartUpdate<P extends @Nullable Object, T extends @Nullable Object>
            implements UnaryOperator<P> {
        private final Place<P, T> place;
        private final UnaryOperator<T> change;

        /** Dropped after the first use, so that a kept update holds no old value. */
        private @Nullable Known<P> known;

        private record Known<P extends @Nullable Object>(P before, P after) {}

        PartUpdate(Place<P, T> place, UnaryOperator<T> change, P before, P after) {
            this.place = place;
            this.change = change;
            this.known = new Known<P>(before, after);
        }

        @Override
        public P apply(P whole) {
            Known<P> first = known;
            known = null;
            return first != null && Objects.equals(first.before(), whole)
                    ? first.after()
                    : place.with(whole, change.apply(place.get().apply(whole)));
        }
    }
}
