package reatom.core.primitive;

import static reatom.core.Reatom.computed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;

/** A source list beside what its items were mapped to. It is a computed's value, so that a rollback restores both. */
final class MappedList<T, R> {
    private final List<T> source;
    private final ListSnapshot<R> results;

    private MappedList(List<T> source, ListSnapshot<R> results) {
        this.source = source;
        this.results = results;
    }

    static <T, R> Computed<List<R>> derive(ReadOnlyAtom<List<T>> list, Function<? super T, ? extends R> mapper) {
        MappedList<T, R> empty = new MappedList<>(List.of(), ListSnapshot.<R>of(List.of()));
        Computed<MappedList<T, R>> state = computed(
                empty,
                previous -> {
                    List<T> items = list.get();
                    // A result outlives this run, and so must the effects that the mapper starts.
                    return Context.current().detached(() -> previous.follow(items, mapper));
                },
                Wiring.nameOf(list, "_mapped"));
        return Reatom.<List<R>>computed(() -> state.get().results, Wiring.nameOf(list, "mapItems"));
    }

    private MappedList<T, R> follow(List<T> items, Function<? super T, ? extends R> mapper) {
        return new MappedList<>(
                items,
                ListChange.between(source, items)
                        .map(changes -> replay(changes, mapper))
                        .orElseGet(() -> rebuild(items, mapper)));
    }

    private ListSnapshot<R> replay(List<ListChange<T>> changes, Function<? super T, ? extends R> mapper) {
        ListSnapshot<R> list = results;
        for (ListChange<T> change : changes) {
            if (change instanceof ListChange.Removed<T> removed) {
                list = list.removed(removed.index(), removed.items().size());
            } else if (change instanceof ListChange.Moved<T> moved) {
                list = list.moved(moved.from(), moved.to());
            } else if (change instanceof ListChange.Added<T> added) {
                list = list.inserted(
                        added.index(), added.items().stream().<R>map(mapper).toList());
            } else if (change instanceof ListChange.Replaced<T> replaced) {
                list = list.replaced(replaced.index(), mapper.apply(replaced.item()));
            }
        }
        return list;
    }

    /** Without change records, an item that is the same instance as before keeps its result. */
    private ListSnapshot<R> rebuild(List<T> items, Function<? super T, ? extends R> mapper) {
        IdentityHashMap<T, Deque<Integer>> places = new IdentityHashMap<>();
        int index = 0;
        for (T item : source) {
            places.computeIfAbsent(item, unused -> new ArrayDeque<>(1)).add(index++);
        }
        List<R> rebuilt = new ArrayList<>(items.size());
        for (T item : items) {
            Deque<Integer> free = places.get(item);
            rebuilt.add(free == null || free.isEmpty() ? mapper.apply(item) : results.get(free.remove()));
        }
        return ListSnapshot.of(rebuilt);
    }
}
