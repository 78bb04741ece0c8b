/**
 * The columns of tables and tree tables, and sorting by them. Start with {@code Columns}, and then read
 * {@code HeaderSorting}.
 */
@NullMarked
package reatom.javafx.column;

import org.jspecify.annotations.NullMarked;
