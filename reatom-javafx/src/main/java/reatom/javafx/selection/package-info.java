/**
 * Looks after the selection, the focus and the scroll position of lists, tables and trees. Not exported.
 *
 * <p>Start with {@code SelectionBinding}, which binds the selection to an atom. Then read {@code RowRestorer}, which
 * puts all three back after the rows have changed. {@code RowControl} hides the differences between the four kinds of
 * control.
 */
@NullMarked
package reatom.javafx.selection;

import org.jspecify.annotations.NullMarked;
