package reatom.core.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.primitive.Primitives.mapAtom;
import static reatom.core.primitive.Primitives.setAtom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import reatom.core.KitTestBase;

class RandomSetAndMapEditsTest extends KitTestBase {
    private final Random random = new Random(2);
    private int touches;

    /** Keys collide in threes, and count how often they are looked at. */
    private final class Key {
        final int id;

        Key(int id) {
            this.id = id;
        }

        @Override
        public boolean equals(Object other) {
            touches++;
            return other instanceof Key key && key.id == id;
        }

        @Override
        public int hashCode() {
            touches++;
            return id / 3 * 0x01000193;
        }
    }

    private Key anyKey() {
        return random.nextInt(30) == 0 ? null : new Key(random.nextInt(200));
    }

    @Test
    void aMapAgreesWithALinkedHashMap() {
        MapAtom<Key, Integer> atom = mapAtom();
        Map<Key, Integer> model = new LinkedHashMap<>();
        List<Map<Key, Integer>> values = new ArrayList<>(List.of(atom.get()));
        for (int step = 0; step < 1500; step++) {
            Key key = anyKey();
            Integer value = random.nextInt(9) == 0 ? null : random.nextInt(20);
            Consumer<Map<Key, Integer>> edit = switch (random.nextInt(40)) {
                case 0 -> map -> map.values().removeIf(held -> Objects.equals(held, value));
                case 1 -> map -> map.replaceAll((any, held) -> Objects.equals(held, value) ? (Integer) 0 : held);
                case 2, 3 -> map -> map.keySet().remove(key);
                case 4, 5, 6, 7, 8, 9 -> map -> map.remove(key);
                case 10, 11 -> map -> map.merge(key, 1, Integer::sum);
                default -> map -> map.put(key, value);
            };
            edit.accept(model);
            if (step % 100 == 0) {
                atom.set(model);
            } else {
                atom.edit(edit);
            }
            Map<Key, Integer> now = atom.get();
            Map<Key, Integer> earlier = values.get(Math.max(0, values.size() - 1 - random.nextInt(20)));
            values.add(now);
            assertThat(new ArrayList<>(now.entrySet())).isEqualTo(new ArrayList<>(model.entrySet()));
            assertThat(model.equals(now)).isTrue();
            assertThat(now.equals(earlier)).isEqualTo(model.equals(earlier));
            assertThat(MapChange.between(earlier, now))
                    .isEqualTo(MapChange.between(new LinkedHashMap<>(earlier), model));
        }
    }

    @Test
    void aSetAgreesWithALinkedHashSet() {
        SetAtom<Key> atom = setAtom();
        Set<Key> model = new LinkedHashSet<>();
        for (int step = 0; step < 1000; step++) {
            Set<Key> before = atom.get();
            Key key = anyKey();
            atom.toggle(key);
            boolean added = model.add(key) || !model.remove(key);
            assertThat(new ArrayList<>(atom.get())).isEqualTo(new ArrayList<>(model));
            SetChange<Key> change = SetChange.between(before, atom.get());
            assertThat(added ? change.added() : change.removed()).containsExactly(key);
            assertThat(added ? change.removed() : change.added()).isEmpty();
        }
    }

    @Test
    void otherCollectionsAreCompared() {
        Set<String> withNull = new HashSet<>();
        withNull.add(null);
        assertThat(SetChange.between(Set.of("a"), withNull).added()).containsExactly((String) null);
        assertThat(MapChange.between(Map.of("a", 1, "b", 2), Map.of("b", 3, "c", 4)))
                .isEqualTo(new MapChange<>(List.of("a"), List.of("c"), List.of("b")));
    }

    @Test
    void anEditAndItsChangeLookAtFewKeys() {
        MapAtom<Key, Integer> map = mapAtom();
        SetAtom<Key> set = setAtom();
        map.onChange((value, before) -> MapChange.between(before, value));
        set.onChange((value, before) -> SetChange.between(before, value));
        for (int i = 0; i < 5000; i++) {
            map.put(new Key(i), i);
            map.put(new Key(i), -1);
            set.add(new Key(i));
        }
        assertThat(touches).isLessThan(5000 * 200);
    }
}
