package reatom.core.query;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import reatom.core.Reatom;
import reatom.core.collection.BTree;

/**
 * Notices when an atom that a comparator reads has changed the order. A list is sorted if each row belongs before the
 * next. So every node of the rows' tree gets a computed that compares its neighbouring rows, and that computed tracks
 * what the comparator reads.
 */
final class OrderCheck {
    private final Comparator<LabelledRow> order;

    OrderCheck(Comparator<LabelledRow> order) {
        this.order = order;
    }

    /** Reads the computed of a node, which is made at first use. */
    boolean isOrdered(BTree<LabelledRow> node) {
        if (node.size() < 2) {
            return true;
        }
        Object computed = node.attachment();
        if (computed == null) {
            computed = Reatom.<Boolean>computed(() -> check(node));
            node.attach(computed);
        }
        return OperatorState.<Supplier<Boolean>>cast(computed).get();
    }

    private boolean check(BTree<LabelledRow> node) {
        boolean ordered = true;
        for (int slot = 0; slot < node.width(); slot++) {
            ordered &= slot == 0 || isInOrder(node, node.start(slot) - 1, node.start(slot));
            ordered &= node.isLeaf() || isOrdered(node.child(slot));
        }
        return ordered;
    }

    private boolean isInOrder(BTree<LabelledRow> rows, int first, int second) {
        return order.compare(rows.get(first), rows.get(second)) < 0;
    }

    /**
     * Returns the indexes of rows without which the others are in order. It drops both rows of each pair that is not, so
     * they are at most twice as many as need be.
     */
    int[] misplaced(BTree<LabelledRow> rows) {
        Deque<int[]> runs = new ArrayDeque<>();
        forEachDescent(rows, 0, index -> {
            if (!runs.isEmpty() && index <= runs.getLast()[1]) {
                return;
            }
            int from = index;
            int to = index;
            do {
                from--;
                to++;
                if (!runs.isEmpty() && runs.getLast()[1] == from) {
                    from = runs.removeLast()[0];
                }
            } while (from > 0 && to < rows.size() && !isInOrder(rows, from - 1, to));
            runs.add(new int[] {from, to});
        });
        return runs.isEmpty()
                ? new int[0]
                : runs.stream()
                        .flatMapToInt(run -> IntStream.range(run[0], run[1]))
                        .toArray();
    }

    /** Visits the index of each row that belongs before its predecessor. */
    private void forEachDescent(BTree<LabelledRow> node, int offset, IntConsumer visit) {
        if (isOrdered(node)) {
            return;
        }
        for (int slot = 0; slot < node.width(); slot++) {
            int start = node.start(slot);
            if (slot > 0 && !isInOrder(node, start - 1, start)) {
                visit.accept(offset + start);
            }
            if (!node.isLeaf()) {
                forEachDescent(node.child(slot), offset + start, visit);
            }
        }
    }
}
