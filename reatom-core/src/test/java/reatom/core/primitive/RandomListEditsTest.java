package reatom.core.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.primitive.Primitives.listAtom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.Computed;
import reatom.core.KitTestBase;

class RandomListEditsTest extends KitTestBase {
    final Random random = new Random(3);
    final ListAtom<Integer> list = listAtom();
    List<Integer> model = new ArrayList<>();
    int next;

    @Test
    void changesBetweenAnyTwoSnapshotsReplay() {
        Computed<List<String>> mapped = list.mapItems(String::valueOf);
        List<List<Integer>> snapshots = new ArrayList<>(List.of(list.get()));
        int replayed = 0;
        for (int step = 0; step < 4000; step++) {
            List<Integer> earlier = snapshots.get(Math.max(0, snapshots.size() - 1 - random.nextInt(30)));
            if (random.nextInt(20) == 0) {
                list.set(earlier);
                model = new ArrayList<>(earlier);
            } else {
                edit();
            }
            List<Integer> now = list.get();
            snapshots.add(now);
            assertThat(new ArrayList<>(now)).isEqualTo(model);
            assertThat(now.equals(earlier)).isEqualTo(model.equals(new ArrayList<>(earlier)));
            replayed += replay(earlier, now) + replay(now, earlier);
            if (step % 7 == 0) {
                assertThat(mapped.get())
                        .isEqualTo(model.stream().map(String::valueOf).toList());
            }
        }
        assertThat(replayed).isGreaterThan(7900);
    }

    @Test
    void manyScatteredRemovalsRebuildTheList() {
        list.addAll(IntStream.range(0, 1000).boxed().toList());
        assertThat(list.removeIf(n -> n % 2 == 1)).isEqualTo(500);
        assertThat(list.get())
                .isEqualTo(IntStream.range(0, 500).mapToObj(n -> 2 * n).toList());
    }

    private void edit() {
        int i = random.nextInt(Math.max(1, model.size()));
        int j = random.nextInt(Math.max(1, model.size()));
        switch (model.isEmpty() ? 0 : random.nextInt(7)) {
            case 0, 1 -> {
                List<Integer> items =
                        Stream.generate(() -> next++).limit(random.nextInt(5)).toList();
                int index = random.nextInt(model.size() + 1);
                list.addAll(index, items);
                model.addAll(index, items);
            }
            case 2 -> assertThat(list.removeAt(i)).isEqualTo(model.remove(i));
            case 3 -> {
                list.replace(i, next);
                model.set(i, next++);
            }
            case 4 -> {
                list.move(i, j);
                model.add(j, model.remove(i));
            }
            case 5 -> {
                list.swap(i, j);
                Collections.swap(model, i, j);
            }
            default -> {
                list.removeIf(n -> n % 11 == i % 11);
                model.removeIf(n -> n % 11 == i % 11);
            }
        }
    }

    private static int replay(List<Integer> from, List<Integer> to) {
        Optional<List<ListChange<Integer>>> changes = ListChange.between(from, to);
        if (changes.isEmpty()) {
            return 0;
        }
        List<Integer> copy = new ArrayList<>(from);
        for (ListChange<Integer> change : changes.get()) {
            if (change instanceof ListChange.Added<Integer> added) {
                copy.addAll(added.index(), added.items());
            } else if (change instanceof ListChange.Removed<Integer> removed) {
                List<Integer> range = copy.subList(
                        removed.index(), removed.index() + removed.items().size());
                assertThat(range).isEqualTo(removed.items());
                range.clear();
            } else if (change instanceof ListChange.Moved<Integer> moved) {
                copy.add(moved.to(), copy.remove(moved.from()));
            } else if (change instanceof ListChange.Replaced<Integer> replaced) {
                assertThat(copy.set(replaced.index(), replaced.item())).isEqualTo(replaced.previous());
            }
        }
        assertThat(copy).isEqualTo(to);
        return 1;
    }
}
