package reatom.javafx.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.primitive.ListChange;

/**
 * Keeps one row for each item of a list, for as long as its key is there. Between values that have {@link ListChange}
 * records it costs the size of the change; other values are compared in linear time.
 *
 * @param <T> the type of the items
 * @param <R> the type of the rows, which are told apart by identity
 */
public abstract class KeyedList<T, R> {
    private final Function<? super T, ?> key;
    private Map<@Nullable Object, Entry<R>> byKey = new HashMap<>();
    private List<Entry<R>> entries = new ArrayList<>();
    private List<? extends T> items = List.of();

    private record Entry<R>(@Nullable Object key, R row) {}

    /**
     * Rows that came or went.
     *
     * @param index the place, after the splices before this one
     * @param removed the rows that were there
     * @param added the rows that are there now
     * @param moves whether it adds a row that an earlier splice took out
     * @param <R> the type of the rows
     */
    public record Splice<R>(int index, List<R> removed, List<R> added, boolean moves) {}

    /** Makes an empty list. */
    protected KeyedList(Function<? super T, ?> key) {
        this.key = key;
    }

    /** Makes the row of a new key. */
    protected abstract R create(@Nullable Object id, T item);

    /** Gives a row the item that its key has now, which may be the one that it had. */
    protected abstract void update(R row, T item);

    /** Ends a row whose key has left. */
    protected abstract void drop(R row);

    /** Names the list in an error. */
    protected abstract String name();

    /** Returns the rows, in order. */
    public final List<R> rows() {
        return entries.stream().map(Entry::row).toList();
    }

    /** Returns the number of rows. */
    public final int size() {
        return entries.size();
    }

    /**
     * Catches up with {@code next}. Returns the splices that lead to the new {@link #rows}, or nothing if the lists were
     * compared and differ.
     *
     * @throws IllegalArgumentException if two items have one key. Nothing has changed then.
     */
    public final Optional<List<Splice<R>>> advance(List<? extends T> next) {
        Optional<List<ListChange<T>>> records = recordsTo(next).filter(this::keepsKeysApart);
        Optional<List<Splice<R>>> splices = records.isPresent() ? Optional.of(replay(records.get())) : compare(next);
        items = next;
        return splices;
    }

    @SuppressWarnings("unchecked") // Both lists are only read.
    private Optional<List<ListChange<T>>> recordsTo(List<? extends T> next) {
        return entries.isEmpty() ? Optional.empty() : ListChange.between((List<T>) items, (List<T>) next);
    }

    /** Returns false if a key arrives while it is there. That is a swap or an error, and comparing tells which. */
    private boolean keepsKeysApart(List<ListChange<T>> changes) {
        Set<@Nullable Object> gone = new HashSet<>();
        Set<@Nullable Object> fresh = new HashSet<>();
        for (ListChange<T> change : changes) {
            List<T> arrivals = List.of();
            if (change instanceof ListChange.Removed<T> removed) {
                removed.items().forEach(item -> gone.add(key.apply(item)));
            } else if (change instanceof ListChange.Added<T> added) {
                arrivals = added.items();
            } else if (change instanceof ListChange.Replaced<T> put
                    && !Objects.equals(key.apply(put.item()), key.apply(put.previous()))) {
                gone.add(key.apply(put.previous()));
                arrivals = Collections.singletonList(put.item());
            }
            for (T item : arrivals) {
                Object id = key.apply(item);
                if ((byKey.containsKey(id) && !gone.contains(id)) || !fresh.add(id)) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Splice<R>> replay(List<ListChange<T>> changes) {
        List<Splice<R>> splices = new ArrayList<>();
        Map<@Nullable Object, Entry<R>> left = new LinkedHashMap<>();
        for (ListChange<T> change : changes) {
            if (change instanceof ListChange.Removed<T> removed) {
                splices.add(splice(removed.index(), removed.items().size(), List.of(), left));
            } else if (change instanceof ListChange.Added<T> added) {
                splices.add(splice(added.index(), 0, added.items(), left));
            } else if (change instanceof ListChange.Moved<T> move) {
                Entry<R> entry = entries.remove(move.from());
                entries.add(move.to(), entry);
                splices.add(new Splice<>(move.from(), List.of(entry.row()), List.of(), false));
                splices.add(new Splice<>(move.to(), List.of(), List.of(entry.row()), true));
            } else if (change instanceof ListChange.Replaced<T> put) {
                if (Objects.equals(key.apply(put.item()), key.apply(put.previous()))) {
                    update(entries.get(put.index()).row(), put.item());
                } else {
                    splices.add(splice(put.index(), 1, Collections.singletonList(put.item()), left));
                }
            }
        }
        left.values().forEach(entry -> drop(entry.row()));
        return splices;
    }

    /** {@code left} holds the rows that have been taken out, as their keys may come back in a later splice. */
    private Splice<R> splice(int index, int removals, List<T> arrivals, Map<@Nullable Object, Entry<R>> left) {
        List<Entry<R>> range = entries.subList(index, index + removals);
        List<R> removed = range.stream().map(Entry::row).toList();
        for (Entry<R> entry : range) {
            byKey.remove(entry.key());
            left.put(entry.key(), entry);
        }
        range.clear();
        List<Entry<R>> added = new ArrayList<>(arrivals.size());
        boolean moves = false;
        for (T item : arrivals) {
            Object id = key.apply(item);
            Entry<R> entry = left.remove(id);
            if (entry == null) {
                entry = new Entry<>(id, create(id, item));
            } else {
                update(entry.row(), item);
                moves = true;
            }
            byKey.put(id, entry);
            added.add(entry);
        }
        entries.addAll(index, added);
        return new Splice<>(index, removed, added.stream().map(Entry::row).toList(), moves);
    }

    private Optional<List<Splice<R>>> compare(List<? extends T> next) {
        Map<@Nullable Object, T> wanted = new LinkedHashMap<>();
        for (T item : next) {
            Object id = key.apply(item);
            if (wanted.containsKey(id)) {
                throw new IllegalArgumentException("Two items of " + name() + " have the key " + id);
            }
            wanted.put(id, item);
        }
        List<Entry<R>> before = entries;
        Map<@Nullable Object, Entry<R>> known = byKey;
        entries = new ArrayList<>(wanted.size());
        byKey = new HashMap<>();
        boolean same = before.size() == wanted.size();
        for (Map.Entry<@Nullable Object, T> item : wanted.entrySet()) {
            Entry<R> entry = known.remove(item.getKey());
            if (entry == null) {
                entry = new Entry<>(item.getKey(), create(item.getKey(), item.getValue()));
            } else {
                update(entry.row(), item.getValue());
            }
            same = same && before.get(entries.size()).row() == entry.row();
            entries.add(entry);
            byKey.put(entry.key(), entry);
        }
        known.values().forEach(entry -> drop(entry.row()));
        return same ? Optional.of(List.of()) : Optional.empty();
    }
}
