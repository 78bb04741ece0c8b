package reatom.core.query;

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

    boolean isEmpty() {
        return indexes.vacated.length == 0 && indexes.filled.length == 0;
    }
}
