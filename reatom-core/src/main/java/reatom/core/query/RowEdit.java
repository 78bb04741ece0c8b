package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;

import java.util.Arrays;
import reatom.core.collection.IndexEdit;

/**
 * How the rows of an operator changed. A row that has another item, value or place is taken out and put in again.
 *
 * @param indexes the edit in terms of the source's indexes
 * @param taken the rows at its vacated indexes, as they were
 * @param put the rows at its filled indexes, as they are
 * @param oldSize how many rows there were
 */
record RowEdit(IndexEdit indexes, Rows taken, Rows put, int oldSize) {
    static final RowEdit NONE = new RowEdit(new IndexEdit(new int[0], new int[0], new int[0]), Rows.NONE, Rows.NONE, 0);

    /** Returns the edit that puts all of {@code rows} into an empty list. */
    static RowEdit adding(RowTree rows) {
        int[] filled = IndexEdit.range(0, rows.size);
        int[] sources = new int[rows.size];
        Arrays.fill(sources, NEW);
        return new RowEdit(new IndexEdit(new int[0], filled, sources), Rows.NONE, rows.rowsAt(filled), 0);
    }

    boolean isEmpty() {
        return indexes.vacated.length == 0 && indexes.filled.length == 0;
    }
}
