package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.event.EventTarget;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.check.LibraryUnits;
import reatom.javafx.property.AtomOfObservable;

/** Converts between atoms and observable collections. */
public final class ObservableCollections {
    private ObservableCollections() {}

    /** Returns the list of an atom, with rows told apart by {@code key}, or by equality if that is null. */
    public static <T> ObservableList<T> list(
            @Nullable EventTarget owner,
            Supplier<? extends List<T>> items,
            @Nullable Function<? super T, ?> key,
            ControlRestorer restorer) {
        AtomList<T> list = new AtomList<>(owner, asAtom(items), key, restorer);
        if (owner == null) {
            list.guessOwners();
        }
        return list;
    }

    /** Returns the set of an atom. */
    public static <T> ObservableSet<T> set(@Nullable EventTarget owner, Supplier<? extends Set<T>> elements) {
        return new AtomSet<>(owner, asAtom(elements));
    }

    /** Returns the map of an atom. */
    public static <K, V> ObservableMap<K, V> map(@Nullable EventTarget owner, Supplier<? extends Map<K, V>> entries) {
        return new AtomMap<>(owner, asAtom(entries));
    }

    /** Has {@code bind} make an atom of {@code list} the items in {@code property}, and passes the list's updates on to them. */
    public static <T> void bindExisting(
            ObservableList<T> list,
            ObservableValue<ObservableList<T>> property,
            Consumer<Supplier<? extends List<T>>> bind) {
        ExistingItems<T> existing = new ExistingItems<>(list);
        bind.accept(existing.rows);
        existing.showIn((AtomList<T>) property.getValue());
    }

    /** Makes an atom the items of a control, which keeps them in {@code property} and becomes their owner. */
    public static <T> void bindItems(
            Control control,
            Property<ObservableList<T>> property,
            Supplier<? extends List<T>> items,
            Function<? super T, ?> key,
            ControlRestorer restorer) {
        AtomList<T> list = new AtomList<>(null, asAtom(items), requireNonNull(key, "key"), restorer);
        list.subscription.neededAnyway(() -> false);
        property.setValue(list);
        ListOwner.tie(control);
        list.bound = true;
    }

    /** Returns {@code items} if it is an atom, and otherwise a computed of it. */
    public static <V> ReadOnlyAtom<V> asAtom(Supplier<V> items) {
        return requireNonNull(items, "items") instanceof ReadOnlyAtom<V> atom
                ? atom
                // An equal collection may hold other objects, such as entities that were loaded again.
                : LibraryUnits.mark(computed(items, "items")).extend(Reatom.<V>withEquality((is, was) -> is == was));
    }

    /** Returns an immutable copy of a list, and makes the running computed or effect depend on it. */
    public static <T> List<T> watch(ObservableList<T> list) {
        List<T> own = list instanceof AtomList<T> ours ? ours.subscription.watch() : null;
        return own != null ? own : atomOf(list).watch();
    }

    /** Returns an immutable copy of a set, and makes the running computed or effect depend on it. */
    public static <T> Set<T> watch(ObservableSet<T> set) {
        Set<T> own = set instanceof AtomSet<T> ours ? ours.subscription.watch() : null;
        return own != null ? own : atomOf(set).watch();
    }

    /** Returns an immutable copy of a map, and makes the running computed or effect depend on it. */
    public static <K, V> Map<K, V> watch(ObservableMap<K, V> map) {
        Map<K, V> own = map instanceof AtomMap<K, V> ours ? ours.subscription.watch() : null;
        return own != null ? own : atomOf(map).watch();
    }

    /** Returns the atom of a list. */
    public static <T> AtomOfObservable<List<T>> atomOf(ObservableList<T> list) {
        return AtomOfObservable.of(requireNonNull(list, "list"), List.class, () -> new ListAdapter<>(list));
    }

    /** Returns the atom of a set. */
    public static <T> AtomOfObservable<Set<T>> atomOf(ObservableSet<T> set) {
        return AtomOfObservable.of(requireNonNull(set, "set"), Set.class, () -> new SetAdapter<>(set));
    }

    /** Returns the atom of a map. */
    public static <K, V> AtomOfObservable<Map<K, V>> atomOf(ObservableMap<K, V> map) {
        return AtomOfObservable.of(requireNonNull(map, "map"), Map.class, () -> new MapAdapter<>(map));
    }
}
