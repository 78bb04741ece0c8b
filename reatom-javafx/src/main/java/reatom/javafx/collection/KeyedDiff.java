package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Alignment;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;
import reatom.javafx.property.ValueComparison;

/**
 * Finds which rows were removed, moved, added and replaced between one value of a list and the next. It refuses a value
 * in which two items have the same key.
 *
 * <p>The lists of list atoms and queries carry <em>change records</em>, which say how each list was made from the one
 * before. With those, the work is in proportion to the change. Other lists are compared in linear time.
 *
 * @param <T> the type of the items
 */
public final class KeyedDiff<T> {
    private final @Nullable Function<? super T, ?> key;
    private final Supplier<String> name;

    /** Null after a {@link #skipTo}, until the next value has been checked. */
    private @Nullable KeySet keys = new KeySet();

    /** The last value itself if it is known to be immutable. Otherwise a copy. */
    private List<T> items = List.of();

    /** Starts with an empty list. Without a key, equal items are matched in their order. {@code name} is for errors. */
    public KeyedDiff(@Nullable Function<? super T, ?> key, Supplier<String> name) {
        this.key = key;
        this.name = name;
    }

    /** Compares two lists that have fast random access. */
    static <T> Alignment between(List<T> before, List<T> after, @Nullable Function<? super T, ?> key) {
        IndexEdit edit =
                IndexEdit.between(before, after, ValueComparison::same, key == null ? Function.identity() : key);
        if (key == null && edit.vacated.length == 1 && edit.filled.length == 1) {
            // With no key to say otherwise, the one item that differs is a new value of its row.
            edit.sources[0] = 0;
        }
        return edit.align(
                before.size(),
                in -> !ValueComparison.same(before.get(edit.vacated[edit.sources[in]]), after.get(edit.filled[in])));
    }

    /** Returns the last value, as a list that never changes. */
    public List<T> items() {
        return items;
    }

    /** Moves to an immutable list with no look at its rows. The next {@link #advance} then checks all keys. */
    @SuppressWarnings("ReferenceEquality")
    void skipTo(List<T> next) {
        if (next != items) {
            items = next;
            keys = next.isEmpty() ? new KeySet() : null;
        }
    }

    /**
     * Moves on to {@code next}, and returns how it was made of the last value. A replaced item may have another key.
     *
     * @throws IllegalArgumentException if two items have one key. Nothing has changed then.
     */
    public Alignment advance(List<T> next) {
        Alignment alignment = TreeList.recorded(items, next);
        List<T> kept = next;
        if (alignment == null) {
            List<T> copy = new ArrayList<>(next);
            alignment = between(items instanceof ArrayList ? items : new ArrayList<>(items), copy, key);
            requireUniqueKeys(alignment, copy);
            kept = next instanceof TreeList ? next : copy;
        } else if (!rekey(alignment, next)) {
            // Records may remove a row and add it again, when for its key it has only moved.
            alignment = IndexEdit.of(alignment).matched(items, next, key).align(items.size(), in -> true);
            requireUniqueKeys(alignment, next);
        }
        items = kept;
        return alignment;
    }

    /** For an alignment that matches rows by key, so that it removes none that it adds. */
    private void requireUniqueKeys(Alignment alignment, List<T> next) {
        if (!rekey(alignment, next)) {
            KeySet seen = new KeySet();
            for (T item : next) {
                Object id = requireNonNull(key).apply(item);
                if (!seen.add(id)) {
                    throw new IllegalArgumentException("Two items of " + name.get() + " have the key " + id);
                }
            }
            // Some keys have changed in place, or were not known.
            keys = seen;
        }
    }

    /** Returns false, and changes nothing, if the alignment adds a key twice or one that the list had. */
    private boolean rekey(Alignment alignment, List<T> next) {
        if (key == null || next.isEmpty()) {
            keys = new KeySet();
            return true;
        }
        KeySet known = keys;
        if (known == null) {
            return false;
        }
        List<Object> gone = new ArrayList<>();
        List<Object> fresh = new ArrayList<>();
        int passed = 0;
        for (int piece : alignment.keptInOldOrder()) {
            addKeys(items, passed, alignment.origin(piece), gone);
            passed = alignment.origin(piece) + alignment.length(piece);
            if (alignment.isReplaced(piece)) {
                Object was = key.apply(items.get(alignment.origin(piece)));
                Object is = key.apply(next.get(alignment.start(piece)));
                if (!Objects.equals(was, is)) {
                    gone.add(was);
                    fresh.add(is);
                }
            }
        }
        addKeys(items, passed, items.size(), gone);
        for (int piece = 0; piece < alignment.pieces(); piece++) {
            if (alignment.origin(piece) == Alignment.NEW) {
                addKeys(next, alignment.start(piece), alignment.start(piece + 1), fresh);
            }
        }
        for (int i = 0; i < fresh.size(); i++) {
            if (!known.add(fresh.get(i))) {
                fresh.subList(0, i).forEach(known::remove);
                return false;
            }
        }
        gone.forEach(known::remove);
        return true;
    }

    private void addKeys(List<T> list, int from, int to, List<Object> found) {
        for (int i = from; i < to; i++) {
            found.add(requireNonNull(key).apply(list.get(i)));
        }
    }
}
