package reatom.core.primitive;

import static reatom.core.Reatom.computed;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.collection.TreeList;
import reatom.core.collection.TrieMap;
import reatom.core.collection.TrieSet;

/** What list, set and map atoms share: every value is an immutable snapshot, and the size is a computed. */
abstract class CollectionView<C> extends PrimitiveView<C> {
    private final Computed<Integer> size;

    CollectionView(C initial, UnaryOperator<C> freeze, Function<C, Integer> sizeOf, @Nullable String name) {
        super(freeze.apply(initial), freeze, name);
        size = computed(() -> sizeOf.apply(get()), Wiring.nameOf(this, "size"));
    }

    public final ReadOnlyAtom<Integer> size() {
        return size;
    }

    static final class OfList<T> extends CollectionView<List<T>> implements ListAtom<T> {
        OfList(List<T> initial, @Nullable String name) {
            super(initial, TreeList::of, List::size, name);
        }
    }

    static final class OfSet<T> extends CollectionView<Set<T>> implements SetAtom<T> {
        OfSet(Set<T> initial, @Nullable String name) {
            super(initial, TrieSet::of, Set::size, name);
        }
    }

    static final class OfMap<K, V> extends CollectionView<Map<K, V>> implements MapAtom<K, V> {
        OfMap(Map<K, V> initial, @Nullable String name) {
            super(initial, TrieMap::of, Map::size, name);
        }

        @Override
        public void reset(Collection<? extends K> keys) {
            edit(copy -> {
                for (K key : keys) {
                    V value = initial.get(key);
                    if (value == null) {
                        copy.remove(key);
                    } else {
                        copy.put(key, value);
                    }
                }
            });
        }
    }
}
