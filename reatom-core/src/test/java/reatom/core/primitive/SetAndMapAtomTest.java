package reatom.core.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.primitive.Primitives.mapAtom;
import static reatom.core.primitive.Primitives.setAtom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import reatom.core.KitTestBase;

class SetAndMapAtomTest extends KitTestBase {
    @Test
    void setEditsLeaveOldSnapshotsAloneAndKeepTheOrder() {
        SetAtom<String> tags = setAtom(List.of("b"));
        Set<String> first = tags.get();
        assertThat(tags.add("a")).isTrue();
        tags.toggle("c");
        assertThat(tags.get()).containsExactly("b", "a", "c");
        tags.toggle("b");
        assertThat(tags.remove("c")).isTrue();
        assertThat(tags.get()).containsExactly("a");
        assertThat(first).containsExactly("b");
        tags.reset();
        assertThat(tags.get()).isSameAs(first);
    }

    @Test
    void editsThatChangeNothingKeepTheInstance() {
        SetAtom<String> tags = setAtom(Set.of("a"));
        MapAtom<String, Integer> stock = mapAtom(Map.of("a", 1));
        Set<String> set = tags.get();
        Map<String, Integer> map = stock.get();
        assertThat(tags.add("a")).isFalse();
        assertThat(tags.remove("b")).isFalse();
        stock.put("a", 1);
        assertThat(stock.remove("b")).isNull();
        stock.reset(List.of("a", "b"));
        assertThat(tags.get()).isSameAs(set);
        assertThat(stock.get()).isSameAs(map);
    }

    @Test
    void sizeChangesOnlyWithTheNumberOfEntries() {
        MapAtom<String, Integer> stock = mapAtom("stock");
        stock.size().subscribe(seen::add);
        stock.put("a", 1);
        stock.put("a", 2);
        stock.clear();
        assertThat(seen).containsExactly(0, 1, 0);
        assertThat(stock.size().name()).isEqualTo("stock.size");
    }

    @Test
    void getOrCreateCreatesOnceAndKeepsWhatTheCreatorWrote() {
        MapAtom<String, Integer> lengths = mapAtom();
        Function<String, Integer> create = key -> {
            seen.add(key);
            lengths.put("other", 0);
            return key.length();
        };
        assertThat(lengths.getOrCreate("abc", create)).isEqualTo(3);
        assertThat(lengths.getOrCreate("abc", create)).isEqualTo(3);
        assertThat(seen).containsExactly("abc");
        assertThat(lengths.get()).isEqualTo(Map.of("abc", 3, "other", 0));
    }

    @Test
    void resettingKeysRestoresThemAndDropsNewOnes() {
        MapAtom<String, Integer> stock = mapAtom(Map.of("a", 1, "b", 2));
        stock.edit(copy -> copy.putAll(Map.of("a", 10, "b", 20, "c", 30)));
        stock.reset(List.of("a", "c"));
        assertThat(stock.get()).isEqualTo(Map.of("a", 1, "b", 20));
        assertThat(stock.remove("b")).isEqualTo(20);
    }

    @Test
    void whatIsWrittenIsCopiedAndCannotBeChanged() {
        Map<String, Integer> source = new HashMap<>(Map.of("a", 1));
        MapAtom<String, Integer> stock = mapAtom();
        stock.set(source);
        source.clear();
        assertThatThrownBy(() -> stock.get().remove("a")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> setAtom(Set.of(1)).get().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThat(stock.get()).isEqualTo(Map.of("a", 1));
    }

    @Test
    void aSetClearsAndItsSizeFollows() {
        SetAtom<String> tags = setAtom(List.of("a"));
        tags.size().subscribe(seen::add);
        tags.add("b");
        tags.clear();
        assertThat(seen).containsExactly(1, 2, 0);
    }

    @Test
    void aMapResetsAsAWhole() {
        MapAtom<String, Integer> stock = mapAtom(Map.of("a", 1));
        stock.remove("a");
        stock.put("b", null);
        assertThat(stock.get()).containsOnlyKeys("b");
        stock.reset();
        assertThat(stock.get()).isEqualTo(Map.of("a", 1));
    }
}
