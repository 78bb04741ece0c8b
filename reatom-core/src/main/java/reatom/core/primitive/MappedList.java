package reatom.core.primitive;

import static reatom.core.Reatom.computed;

import java.util.List;
import java.util.function.Function;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.collection.Alignment;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/** A source list beside what its items were mapped to. It is a computed's value, so that a rollback restores both. */
final class MappedList<T, R> {
    private final TreeList<T> source;
    private final TreeList<R> results;

    private MappedList(TreeList<T> source, TreeList<R> results) {
        this.source = source;
        this.results = results;
    }

    static <T, R> Computed<List<R>> derive(ReadOnlyAtom<List<T>> list, Function<? super T, ? extends R> mapper) {
        MappedList<T, R> empty = new MappedList<>(TreeList.<T>of(List.of()), TreeList.<R>of(List.of()));
        Computed<MappedList<T, R>> state = computed(
                empty,
                previous -> {
                    TreeList<T> items = TreeList.of(list.get());
                    // A result outlives this run, and so must the effects that the mapper starts.
                    return Context.current().detached(() -> previous.follow(items, mapper));
                },
                Wiring.nameOf(list, "_mapped"));
        return Reatom.<List<R>>computed(() -> state.get().results, Wiring.nameOf(list, "mapItems"));
    }

    /** Without change records, an item that is the same instance as before keeps its result. */
    private MappedList<T, R> follow(TreeList<T> items, Function<? super T, ? extends R> mapper) {
        IndexEdit edit = IndexEdit.of(source.alignWith(items));
        Object[] mapped = new Object[edit.filled.length];
        for (int i = 0; i < mapped.length; i++) {
            T item = items.get(edit.filled[i]);
            int origin = edit.sources[i] == Alignment.NEW ? -1 : edit.vacated[edit.sources[i]];
            mapped[i] = origin >= 0 && source.get(origin) == item ? results.get(origin) : mapper.apply(item);
        }
        return new MappedList<>(items, results.with(edit, mapped));
    }
}
