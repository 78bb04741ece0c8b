package reatom.core.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;
import static reatom.core.primitive.Primitives.listAtom;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.KitTestBase;

class ListAtomTest extends KitTestBase {
    final ListAtom<String> list = listAtom(List.of("a", "b", "c"), "list");

    @Test
    void editsGiveNewSnapshots() {
        List<String> first = list.get();
        list.add("d");
        list.add(0, "z");
        list.swap(4, 1);
        list.move(0, 2);
        list.replace(0, "D");
        assertThat(list.get()).containsExactly("D", "b", "z", "c", "a");
        assertThat(list.pollFirst()).isEqualTo("D");
        assertThat(list.pollLast()).isEqualTo("a");
        list.sort(Comparator.naturalOrder());
        assertThat(list.get()).isEqualTo(List.of("b", "c", "z")).hasSameHashCodeAs(List.of("b", "c", "z"));
        assertThat(first).containsExactly("a", "b", "c");
    }

    @Test
    void removingTellsWhatWasThere() {
        assertThat(list.remove("a")).isTrue();
        assertThat(list.remove("a")).isFalse();
        assertThat(list.removeIf(item -> true)).isEqualTo(2);
        assertThat(list.pollFirst()).isNull();
        assertThat(list.pollLast()).isNull();
    }

    @Test
    void aBadIndexNamesTheListAndChangesNothing() {
        assertThatThrownBy(() -> list.move(0, 3)).hasMessage("list has no index 3: its size is 3");
        assertThatThrownBy(() -> list.add(4, "x")).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> list.removeAt(-1)).hasMessageContaining("list has no index -1");
        assertThat(list.get()).containsExactly("a", "b", "c");
    }

    @Test
    void editsThatChangeNothingNotifyNobody() {
        list.onChange((value, previous) -> seen.add(value));
        list.move(1, 1);
        list.replace(0, "a");
        list.addAll(List.of());
        list.removeIf(String::isEmpty);
        list.sort(Comparator.naturalOrder());
        batch(() -> {
            list.swap(0, 2);
            list.swap(0, 2);
        });
        assertThat(seen).isEmpty();
    }

    @Test
    void editsTrackNothing() {
        effect(() -> {
            list.remove("a");
            list.pollLast();
            list.removeIf(String::isEmpty);
        });
        assertThat(list.isConnected()).isFalse();
    }

    @Test
    void aBatchHasItsNetChanges() {
        List<String> before = list.get();
        batch(() -> {
            list.addAll(List.of("d", "gone"));
            list.add("e");
            list.remove("gone");
            list.removeAt(0);
            list.move(0, 1);
            list.replace(0, "C");
        });
        assertThat(ListChange.between(before, list.get()).orElseThrow())
                .containsExactly(
                        new ListChange.Removed<>(0, List.of("a")),
                        new ListChange.Moved<>(0, 1),
                        new ListChange.Replaced<>(0, "C", "c"),
                        new ListChange.Added<>(2, List.of("d", "e")));
    }

    @Test
    void aRolledBackEditLeavesNoRecord() {
        List<String> before = list.get();
        rolledBack(list::clear);
        list.add("d");
        assertThat(ListChange.between(before, list.get())).contains(List.of(new ListChange.Added<>(3, List.of("d"))));
    }

    @Test
    void recordsReachBackALimitedWay() {
        List<List<String>> snapshots = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            list.add("x");
            snapshots.add(list.get());
            assertThat(ListChange.between(snapshots.get(Math.max(0, i - 128)), list.get()))
                    .isPresent();
        }
        assertThat(ListChange.between(snapshots.get(0), list.get())).isEmpty();
        assertThat(ListChange.between(List.of("a"), list.get())).isEmpty();
    }

    @Test
    void aRemovedItemIsNotKeptAlive() {
        ListAtom<Object> rows = listAtom();
        rows.add(new Object());
        WeakReference<Object> row = new WeakReference<>(rows.get().get(0));
        rows.clear();
        assertIsCollected(row);
        assertThat(rows.get()).isEmpty();
    }

    @Test
    void anEditOfALongListComparesOnlyWhatItTouches() {
        AtomicInteger comparisons = new AtomicInteger();
        record Row(int id, AtomicInteger comparisons) {
            @Override
            public boolean equals(Object other) {
                comparisons.incrementAndGet();
                return other instanceof Row row && row.id == id;
            }

            @Override
            public int hashCode() {
                return id;
            }
        }
        ListAtom<Row> rows = listAtom(IntStream.range(0, 100_000)
                .mapToObj(id -> new Row(id, comparisons))
                .toList());
        rows.subscribe(all -> seen.add(all.size()));
        rows.replace(99_000, new Row(-1, comparisons));
        rows.move(99_990, 99_999);
        assertThat(seen).hasSize(3);
        assertThat(comparisons.get()).isBetween(2, 8);
    }

    @Test
    void mapItemsMapsEachItemOnceEvenWithoutRecords() {
        Computed<List<String>> upper = list.mapItems(item -> {
            seen.add(item);
            return item + item;
        });
        List<String> before = upper.get();
        list.add(0, "d");
        assertThat(ListChange.between(before, upper.get())).contains(List.of(new ListChange.Added<>(0, List.of("dd"))));
        list.sort(Comparator.reverseOrder());
        assertThat(upper.get()).containsExactly("dd", "cc", "bb", "aa");
        assertThat(seen).containsExactly("a", "b", "c", "d");
    }

    @Test
    void indexByFollowsAtomKeysAndNamesADuplicate() {
        Atom<String> first = atom("x");
        Atom<String> second = atom("y");
        Computed<Map<String, Atom<String>>> index =
                listAtom(List.of(first, second), "rows").indexBy(Atom::get);
        first.set("z");
        assertThat(index.get()).isEqualTo(Map.of("z", first, "y", second));
        first.set("y");
        assertThatThrownBy(index::get).hasMessage("rows has two items with the key y");
    }

    @Test
    void aChangeInsideARowLeavesTheListAlone() {
        Atom<String> title = atom("a");
        ListAtom<Atom<String>> rows = listAtom(List.of(title));
        List<Atom<String>> before = rows.get();
        title.set("b");
        assertThat(rows.get()).isSameAs(before);
    }
}
