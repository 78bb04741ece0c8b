/**
 * Cells that follow the atoms of their row, and the editors of those cells. Not exported.
 *
 * <p>Start with {@code Cells}, which makes the cell factories, and then read {@code CellContent}, which is what a cell
 * shows. For editing, read {@code CellEdit} and {@code CellEditor}.
 */
@NullMarked
package reatom.javafx.cell;

import org.jspecify.annotations.NullMarked;
