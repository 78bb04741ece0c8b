package reatom.core.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BTreeTest {
    @Test
    void appendingSharesTheTreeAndKeepsItShallow() {
        BTree<Integer> tree = BTree.empty();
        for (int i = 0; i < 100_000; i++) {
            tree = tree.splice(i, 0, i);
        }
        assertThat(depthOf(tree)).isLessThanOrEqualTo(8);
        assertThat(tree.splice(100_000, 0, 0).child(0)).isSameAs(tree.child(0));
        assertThat(tree.search(item -> item < 777)).isEqualTo(777);
        assertThat(tree.splice(1, 99_998)).containsExactly(0, 99_999);
    }

    @Test
    void splicesOfAnySizeAgreeWithAnArrayList() {
        Random random = new Random(1);
        BTree<Integer> tree = BTree.empty();
        List<Integer> model = new ArrayList<>();
        AtomicInteger ids = new AtomicInteger();
        for (int step = 0; step < 2000; step++) {
            int index = random.nextInt(model.size() + 1);
            int removed = Math.min(model.size() - index, random.nextInt(1 << random.nextInt(12)));
            List<Integer> added = IntStream.range(0, random.nextInt(1 << random.nextInt(12)))
                    .mapToObj(i -> ids.incrementAndGet())
                    .toList();
            tree = tree.splice(index, removed, added.toArray());
            model.subList(index, index + removed).clear();
            model.addAll(index, added);
            List<Integer> walked = new ArrayList<>();
            tree.forEach(walked::add);
            assertThat(walked.equals(model)).as("step %d", step).isTrue();
            assertThat(depthOf(tree)).isLessThanOrEqualTo(8);
            Set<Integer> head = new HashSet<>(model.subList(0, index));
            assertThat(tree.search(head::contains)).isEqualTo(index);
        }
    }

    /** Also checks that all leaves have one depth, and that no child is empty. */
    private static int depthOf(BTree<?> node) {
        if (node.isLeaf()) {
            return 1;
        }
        List<Integer> depths = IntStream.range(0, node.width())
                .mapToObj(slot -> node.child(slot).size() == 0 ? -1 : depthOf(node.child(slot)))
                .toList();
        if (depths.get(0) < 0 || Collections.frequency(depths, depths.get(0)) < depths.size()) {
            throw new AssertionError("depths " + depths);
        }
        return depths.get(0) + 1;
    }
}
