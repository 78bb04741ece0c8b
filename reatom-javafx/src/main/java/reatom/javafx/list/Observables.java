package reatom.javafx.list;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.property.Feed;

/** Converts between atoms and observable collections. */
public final class Observables {
    /** Beyond this many runs, one {@code setAll} is cheaper than an event for each. */
    private static final int FEW = 32;

    private Observables() {}

    /** Returns the list of an atom, with rows told apart by {@code key}, or by equality if that is null. */
    public static <T> ObservableList<T> list(
            ReadOnlyAtom<? extends List<T>> atom, @Nullable Function<? super T, ?> key) {
        return new AtomList<>(atom, key);
    }

    /** Returns the set of an atom. */
    public static <T> ObservableSet<T> set(ReadOnlyAtom<? extends Set<T>> atom) {
        return new AtomSet<>(atom);
    }

    /** Returns the map of an atom. */
    public static <K, V> ObservableMap<K, V> map(ReadOnlyAtom<? extends Map<K, V>> atom) {
        return new AtomMap<>(atom);
    }

    /** Makes an atom the items of a list. */
    public static <T> void bindItems(ListView<T> list, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        list.setItems(new AtomList<>(asAtom(items), requireNonNull(key, "key")));
        ControlSearch.tie(Rows.of(list));
    }

    /** Makes an atom the items of a table, in the table's sort order. */
    public static <T> void bindItems(
            TableView<T> table, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        requireNonNull(key, "key");
        // A table clears its sort order when it gets another list.
        List<TableColumn<T, ?>> order = List.copyOf(table.getSortOrder());
        table.setItems(new AtomList<>(Sorting.sorted(table, asAtom(items)), key));
        BoundSortPolicy.install(table);
        ControlSearch.tie(Rows.of(table));
        table.getSortOrder().setAll(order);
    }

    /** Makes an atom the items of a combo box or a choice box, which keeps them in {@code property}. */
    public static <T> void bindItems(
            Control box,
            Property<ObservableList<T>> property,
            Supplier<? extends List<T>> items,
            Function<? super T, ?> key) {
        property.setValue(new AtomList<>(asAtom(items), requireNonNull(key, "key")));
        ControlSearch.tie(box, property);
    }

    private static <V> ReadOnlyAtom<V> asAtom(Supplier<V> items) {
        return requireNonNull(items, "items") instanceof ReadOnlyAtom<V> atom ? atom : computed(items, "items");
    }

    /** Returns the atom of a list. */
    public static <T> Atom<List<T>> atomOf(ObservableList<T> list) {
        return Feed.writing(new Contents<List<T>>(
                list, () -> Collections.unmodifiableList(new ArrayList<>(list)), next -> patch(list, next)));
    }

    /** Returns the atom of a set. */
    public static <T> Atom<Set<T>> atomOf(ObservableSet<T> set) {
        return Feed.writing(
                new Contents<Set<T>>(set, () -> Collections.unmodifiableSet(new LinkedHashSet<>(set)), next -> {
                    set.retainAll(next);
                    set.addAll(next);
                }));
    }

    /** Returns the atom of a map. */
    public static <K, V> Atom<Map<K, V>> atomOf(ObservableMap<K, V> map) {
        return Feed.writing(
                new Contents<Map<K, V>>(map, () -> Collections.unmodifiableMap(new LinkedHashMap<>(map)), next -> {
                    map.keySet().retainAll(next.keySet());
                    map.putAll(next);
                }));
    }

    private static <T> void patch(ObservableList<T> list, List<T> value) {
        List<T> next = new ArrayList<>(value);
        Delta<T> delta = Diff.between(new ArrayList<>(list), next, null);
        if (delta.size() > FEW || !delta.permutation().isEmpty()) {
            list.setAll(next);
            return;
        }
        delta.removals()
                .parts
                .forEach(part ->
                        list.remove(part.from(), part.from() + part.removed().size()));
        for (Splices.Part<T> part : delta.arrivals().parts) {
            if (part.sameRow()) {
                list.set(part.from(), next.get(part.from()));
            } else {
                list.addAll(part.from(), next.subList(part.from(), part.to()));
            }
        }
    }
}
