package reatom.benchmark.rows;

import java.util.List;

/** Rows that have a done flag and a rank, with the open ones shown by rank to one subscriber. */
public interface OpenRows {
    /** Flips the flag of a row. */
    void tick(int id);

    void rank(int id, int rank);

    /** Adds an open row, whose id is the number of rows so far. */
    void append(int rank);

    /** Removes the rows from {@code id} on. */
    void removeFrom(int id);

    /** Returns the ranks of the rows that the subscriber sees. */
    List<Integer> shownRanks();

    /** The first rank of a row. */
    static int rankOf(int id) {
        return (int) (((id + 1) * 0x9E3779B97F4A7C15L) >>> 34);
    }

    /** Every second row starts done, which is the share that random ticks keep. */
    static boolean startsDone(int id) {
        return id % 2 == 1;
    }
}
