package reatom.core.query;

import java.util.function.BiConsumer;
import reatom.core.collection.BTree;

/**
 * Numbers rows so that comparing two numbers compares their positions. A new row gets a number between its neighbours'.
 * Where none is free, the rows around it are numbered anew, which takes amortised O(log n) rows for each insertion.
 *
 * @param first the label of the first of some neighbouring rows
 * @param step the distance from each label to the next; 0 if there is no room
 */
record PositionLabels(long first, long step) {
    private static final long STEP = 1L << 32;
    private static final long LIMIT = 1L << 61;

    /** Spreads {@code count} labels over the room that the rows {@code from} to {@code to} have between their neighbours. */
    static PositionLabels spread(BTree<LabelledRow> rows, int from, int to, int count) {
        long room = STEP * Math.min(count + 1L, LIMIT / STEP);
        boolean last = to == rows.size();
        long low = from > 0 ? rows.get(from - 1).label : last ? 0 : Math.max(-LIMIT, rows.get(to).label - room);
        long high = last ? Math.min(LIMIT, low + room) : rows.get(to).label;
        long step = (high - low) / (count + 1L);
        return new PositionLabels(low + step, step);
    }

    /**
     * Numbers anew the rows {@code from} to {@code to}, which got no room, with enough of their neighbours. A wider window
     * must leave wider gaps, so that it takes as many insertions as it has rows to fill it again.
     */
    static BTree<LabelledRow> makeRoom(
            BTree<LabelledRow> rows, int from, int to, BiConsumer<LabelledRow, LabelledRow> relabelled) {
        for (long margin = 1; ; margin *= 2) {
            int start = (int) Math.max(0, from - margin);
            int end = (int) Math.min(rows.size(), to + margin);
            PositionLabels labels = spread(rows, start, end, end - start);
            if (labels.step > 4L * (end - start) || end - start == rows.size()) {
                Object[] window = new Object[end - start];
                for (int i = 0; i < window.length; i++) {
                    LabelledRow row = rows.get(start + i);
                    LabelledRow next = new LabelledRow(row.item, row.value, labels.get(i));
                    relabelled.accept(row, next);
                    window[i] = next;
                }
                return rows.splice(start, window.length, window);
            }
        }
    }

    long get(int index) {
        return first + index * step;
    }
}
