/**
 * The columns of tables and tree tables, and sorting by those columns. Not exported.
 *
 * <p>Start with {@code Columns}. {@code HeaderSorting} sorts the rows in memory when the user clicks a header.
 * {@code SortBinding} writes the order to an atom instead, so that a database can sort.
 */
@NullMarked
package reatom.javafx.column;

import org.jspecify.annotations.NullMarked;
