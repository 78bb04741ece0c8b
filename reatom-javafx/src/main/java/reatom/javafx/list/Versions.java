package reatom.javafx.list;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListChange;

/** Turns the successive values of an atom into deltas, and refuses a value in which two items have one key. */
final class Versions<T> {
    private final ReadOnlyAtom<?> atom;
    private final @Nullable Function<? super T, ?> key;
    private final Set<Object> keys = new HashSet<>();
    private List<T> value = List.of();

    /** The value itself if change records led to it, which proves it immutable. Otherwise a copy. */
    private List<T> items = value;

    Versions(ReadOnlyAtom<?> atom, @Nullable Function<? super T, ?> key) {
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

    Delta<T> advance(@Nullable List<T> given) {
        List<T> next = given == null ? List.of() : given;
        Delta<T> delta = ListChange.between(value, next)
                .map(changes -> Delta.ofRecords(changes, key))
                .orElse(null);
        if (delta != null && rekey(delta, next, true)) {
            items = next;
        } else {
            List<T> copy = new ArrayList<>(next);
            delta = Diff.between(items instanceof ArrayList ? items : new ArrayList<>(items), copy, key);
            rekey(delta, copy, false);
            items = copy;
        }
        value = next;
        return delta;
    }

    /** Returns false, and changes nothing, if records remove a row and add it again: a diff sees that it only moved. */
    private boolean rekey(Delta<T> delta, List<T> next, boolean recorded) {
        if (key == null) {
            return true;
        }
        Set<Object> gone = new HashSet<>();
        for (Splices<T> step : List.of(delta.removals(), delta.arrivals())) {
            for (Splices.Part<T> part : step.parts) {
                for (T item : part.removed()) {
                    if (!part.sameRow()) {
                        gone.add(key.apply(item));
                    }
                }
            }
        }
        Set<Object> fresh = new HashSet<>();
        for (Splices.Part<T> part : delta.arrivals().parts) {
            for (int i = part.from(); i < part.to() && !part.sameRow(); i++) {
                Object id = key.apply(next.get(i));
                if (recorded && gone.contains(id)) {
                    return false;
                }
                if (!fresh.add(id) || keys.contains(id)) {
                    throw new IllegalArgumentException("Two items of " + atom.name() + " have the key " + id);
                }
            }
        }
        gone.forEach(keys::remove);
        keys.addAll(fresh);
        return true;
    }
}
