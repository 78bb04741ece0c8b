package reatom.core.query;

import static java.util.Objects.requireNonNull;

/**
 * One column of a sort order. A list of them says how a database should order its rows, with the most important column first.
 *
 * <pre>{@code
 * Atom<List<SortKey>> sort = atom(List.of(new SortKey("issued", true)));
 * bindSort(table, sort);
 * }</pre>
 *
 * <p>SQL takes no parameter for a column's name. So look the name up in a map of your own, and never paste it into a query.
 *
 * @param column the name of the column; in a table, its id
 * @param descending whether the greatest value comes first
 */
public record SortKey(String column, boolean descending) {

    /** Refuses a null column. */
    public SortKey {
        requireNonNull(column, "column");
    }
}
