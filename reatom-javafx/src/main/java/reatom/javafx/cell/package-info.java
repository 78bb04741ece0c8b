/**
 * Cells that follow the atoms of their row, and their editors. Start with {@code Cells}, and then read
 * {@code CellContent}.
 */
@NullMarked
package reatom.javafx.cell;

import org.jspecify.annotations.NullMarked;
