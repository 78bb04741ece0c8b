package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;
import static reatom.core.primitive.Primitives.mapAtom;
import static reatom.core.primitive.Primitives.setAtom;
import static reatom.javafx.ReatomFx.toObservableMap;
import static reatom.javafx.ReatomFx.toObservableSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleMapProperty;
import javafx.beans.property.SimpleSetProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.MapAtom;
import reatom.core.primitive.SetAtom;
import reatom.javafx.FxTestBase;

class ObservableSetAndMapTest extends FxTestBase {

    @Test
    void randomEditsReplayThroughStockWrappers() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            SetAtom<Integer> tags = setAtom(Set.of(1));
            MapAtom<Integer, Integer> stock = mapAtom(Map.of(1, 1));
            boolean copied = seed % 2 == 0;
            ObservableSet<Integer> set = FXCollections.unmodifiableObservableSet(
                    new SimpleSetProperty<>(toObservableSet(copied ? tags.<Set<Integer>>map(HashSet::new) : tags)));
            ObservableMap<Integer, Integer> map = new SimpleMapProperty<>(
                    toObservableMap(copied ? stock.<Map<Integer, Integer>>map(HashMap::new) : stock));
            Set<Integer> replayedSet = new HashSet<>();
            Map<Integer, Integer> replayedMap = new HashMap<>();
            Bindings.bindContent(replayedSet, set);
            Bindings.bindContent(replayedMap, map);
            Runnable edits = () -> IntStream.range(0, 3).forEach(i -> {
                int key = random.nextInt(40);
                switch (random.nextInt(20)) {
                    case 0 -> {
                        tags.set(Set.of(key));
                        stock.set(Map.of(key, key));
                    }
                    case 1, 2, 3, 4, 5, 6 -> {
                        tags.remove(key);
                        stock.remove(key);
                    }
                    default -> {
                        tags.add(key);
                        stock.put(key, random.nextInt(3));
                    }
                }
            });
            for (int step = 0; step < 60; step++) {
                batch(() -> {
                    edits.run();
                    try {
                        transaction((Runnable) () -> {
                            edits.run();
                            throw new UnsupportedOperationException();
                        });
                    } catch (UnsupportedOperationException expected) {
                        edits.run();
                    }
                });
                assertThat(replayedSet).isEqualTo(tags.get()).isEqualTo(set);
                assertThat(replayedMap).isEqualTo(stock.get()).isEqualTo(map);
            }
        }
    }

    /** Counts how often it is looked up. */
    private record Key(int id, AtomicInteger hashed) {
        @Override
        public int hashCode() {
            hashed.incrementAndGet();
            return id;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && key.id == id;
        }
    }

    @Test
    void anEditLooksAtFewKeys() {
        AtomicInteger hashed = new AtomicInteger();
        SetAtom<Key> tags = setAtom(Set.of());
        MapAtom<Key, Integer> stock = mapAtom(Map.of());
        for (int id = 0; id < 5000; id++) {
            tags.add(new Key(id, hashed));
            stock.put(new Key(id, hashed), id);
        }
        toObservableSet(tags).addListener((InvalidationListener) changed -> log.add("set"));
        toObservableMap(stock).addListener((InvalidationListener) changed -> log.add("map"));
        hashed.set(0);
        tags.remove(new Key(7, hashed));
        stock.put(new Key(7, hashed), -1);
        assertThat(log).containsExactly("set", "map");
        assertThat(hashed.get()).isLessThan(500);
    }

    @Test
    void aSetThatIsChangedInPlaceIsFollowed() {
        Atom<Set<String>> tags = atom(new HashSet<>());
        ObservableSet<String> set = toObservableSet(tags);
        set.addListener((InvalidationListener) changed -> log.add(Set.copyOf(set)));
        tags.mutate(all -> all.add("a"));
        assertThat(log).containsExactly(Set.of("a"));
    }
}
