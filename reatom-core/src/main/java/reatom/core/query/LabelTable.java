package reatom.core.query;

/** A hash table from rows' labels to indexes, which makes no object for an entry. */
final class LabelTable {
    private final long[] labels;

    /** One more than the index; 0 in a free slot. */
    private final int[] indexes;

    LabelTable(int entries) {
        labels = new long[Integer.highestOneBit(entries + entries / 2) * 2];
        indexes = new int[labels.length];
    }

    void put(long label, int index) {
        int slot = slotOf(label);
        labels[slot] = label;
        indexes[slot] = index + 1;
    }

    /** Returns -1 for a label that was not put. */
    int get(long label) {
        return indexes[slotOf(label)] - 1;
    }

    private int slotOf(long label) {
        int mask = labels.length - 1;
        int slot = (int) (((label ^ (label >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
        while (indexes[slot] != 0 && labels[slot] != label) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
