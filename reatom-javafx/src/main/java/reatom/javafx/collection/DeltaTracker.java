package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.collection.Alignment;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/** Turns the successive values of an atom into deltas, and refuses a value in which two items have one key. */
final class DeltaTracker<T> {
    private final ReadOnlyAtom<?> atom;
    private final @Nullable Function<? super T, ?> key;
    private Set<Object> keys = new HashSet<>();
    private List<T> value = List.of();

    /** The value itself if it is known to be immutable. Otherwise a copy. */
    private List<T> items = value;

    DeltaTracker(ReadOnlyAtom<?> atom, @Nullable Function<? super T, ?> key) {
        this.atom = atom;
        this.key = key;
    }

    List<T> items() {
        return items;
    }

    @SuppressWarnings("ReferenceEquality") // Every unobserved read asks this, so it must not compare contents.
    boolean isAt(@Nullable List<T> next) {
        return value == (next == null ? List.<T>of() : next);
    }

    ListDelta<T> advance(@Nullable List<T> given) {
        List<T> next = given == null ? List.of() : given;
        Alignment recorded = TreeList.recorded(value, next);
        ListDelta<T> delta;
        if (recorded != null) {
            delta = ListDelta.of(recorded, value, next, key);
            if (!rekey(delta, next)) {
                delta = ListDelta.of(matchedByKey(recorded, next), value, next, key);
                requireUniqueKeys(delta, next);
            }
            items = next;
        } else {
            List<T> copy = new ArrayList<>(next);
            delta = ListDiff.between(items instanceof ArrayList ? items : new ArrayList<>(items), copy, key);
            requireUniqueKeys(delta, copy);
            items = next instanceof TreeList ? next : copy;
        }
        value = next;
        return delta;
    }

    /** Records may remove a row and add it again, when for its key it has only moved. */
    private Alignment matchedByKey(Alignment recorded, List<T> next) {
        Function<? super T, ?> keyOf = requireNonNull(key);
        IndexEdit edit = IndexEdit.of(recorded);
        Map<Object, Integer> places = new HashMap<>();
        for (int out = 0; out < edit.vacated.length; out++) {
            places.put(keyOf.apply(value.get(edit.vacated[out])), out);
        }
        for (int in = 0; in < edit.filled.length; in++) {
            Integer place = places.remove(keyOf.apply(next.get(edit.filled[in])));
            edit.sources[in] = place == null ? Alignment.NEW : place;
        }
        return edit.align(value.size(), in -> true);
    }

    /** For a delta that matches rows by key, so that it removes none that it adds. */
    private void requireUniqueKeys(ListDelta<T> delta, List<T> next) {
        if (!rekey(delta, next)) {
            Set<Object> seen = new HashSet<>();
            for (T item : next) {
                Object id = requireNonNull(key).apply(item);
                if (!seen.add(id)) {
                    throw new IllegalArgumentException("Two items of " + atom.name() + " have the key " + id);
                }
            }
            // Some keys have changed in place.
            keys = seen;
        }
    }

    /** Returns false, and changes nothing, if the delta adds a key twice or one that the list had. */
    private boolean rekey(ListDelta<T> delta, List<T> next) {
        if (key == null) {
            return true;
        }
        List<Object> gone = new ArrayList<>();
        List<Object> fresh = new ArrayList<>();
        for (Splices.Part<T> part : delta.removals().parts) {
            part.removed().forEach(item -> gone.add(key.apply(item)));
        }
        for (Splices.Part<T> part : delta.arrivals().parts) {
            if (!part.sameRow()) {
                part.removed().forEach(item -> gone.add(key.apply(item)));
                next.subList(part.from(), part.to()).forEach(item -> fresh.add(key.apply(item)));
            }
        }
        for (int i = 0; i < fresh.size(); i++) {
            if (!keys.add(fresh.get(i))) {
                fresh.subList(0, i).forEach(keys::remove);
                return false;
            }
        }
        gone.forEach(keys::remove);
        return true;
    }
}
