package reatom.core.query;

import java.util.function.IntBinaryOperator;
import reatom.core.collection.IndexEdit;

/** A merge sort of indexes. Sorting a million objects that hold them would cost the collector long pauses. */
final class IndexSort {
    private IndexSort() {}

    /** Returns the numbers from 0 to {@code count} in the order of a comparison of two of them. */
    static int[] sort(int count, IntBinaryOperator order) {
        int[] indexes = IndexEdit.range(0, count);
        if (count > 1) {
            sort(indexes, new int[count / 2], 0, count, order);
        }
        return indexes;
    }

    private static void sort(int[] indexes, int[] left, int from, int to, IntBinaryOperator order) {
        if (to - from < 2) {
            return;
        }
        int half = (to - from) / 2;
        int right = from + half;
        sort(indexes, left, from, right, order);
        sort(indexes, left, right, to, order);
        if (order.applyAsInt(indexes[right - 1], indexes[right]) <= 0) {
            return;
        }
        System.arraycopy(indexes, from, left, 0, half);
        for (int next = 0, place = from; next < half; place++) {
            indexes[place] =
                    right < to && order.applyAsInt(left[next], indexes[right]) > 0 ? indexes[right++] : left[next++];
        }
    }
}
