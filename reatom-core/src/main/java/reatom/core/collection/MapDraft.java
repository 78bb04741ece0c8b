package reatom.core.collection;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mutable map whose edits each make a new {@link TrieMap}. An iterator walks the keys that were there at its start. */
final class MapDraft<K, V> extends AbstractMap<K, V> {
    TrieMap<K, V> current;

    MapDraft(TrieMap<K, V> start) {
        current = start;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return current.get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return current.containsKey(key);
    }

    @Override
    public @Nullable V put(K key, V value) {
        V old = get(key);
        current = current.with(key, value);
        return old;
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        V old = get(key);
        current = current.without(key);
        return old;
    }

    @Override
    public void clear() {
        current = TrieMap.empty();
    }

    @Override
    public Set<K> keySet() {
        return new View<K>(Entry::getKey) {
            @Override
            public boolean contains(@Nullable Object key) {
                return containsKey(key);
            }

            @Override
            public boolean remove(@Nullable Object key) {
                int size = size();
                current = current.without(key);
                return size() < size;
            }
        };
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new View<Entry<K, V>>(WritingEntry::new);
    }

    @SuppressWarnings("serial") // The map is not serializable.
    private final class WritingEntry extends SimpleEntry<K, V> {
        WritingEntry(Entry<K, V> entry) {
            super(entry);
        }

        @Override
        public V setValue(V value) {
            put(getKey(), value);
            return super.setValue(value);
        }
    }

    private class View<E> extends AbstractSet<E> {
        private final Function<Entry<K, V>, E> element;

        View(Function<Entry<K, V>, E> element) {
            this.element = element;
        }

        @Override
        public int size() {
            return current.size();
        }

        @Override
        public void clear() {
            MapDraft.this.clear();
        }

        @Override
        public Iterator<E> iterator() {
            Iterator<Entry<K, V>> entries = current.entrySet().iterator();
            return new Iterator<>() {
                private @Nullable Entry<K, V> last;

                @Override
                public boolean hasNext() {
                    return entries.hasNext();
                }

                @Override
                public E next() {
                    Entry<K, V> entry = entries.next();
                    last = entry;
                    return element.apply(current.latest(entry));
                }

                @Override
                public void remove() {
                    if (last == null) {
                        throw new IllegalStateException("Call next() before remove()");
                    }
                    current = current.without(last.getKey());
                    last = null;
                }
            };
        }
    }
}
