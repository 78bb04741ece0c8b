/**
 * A control's selection, focus and scroll position. {@code SelectionBinding} ties the selection to an atom, and
 * {@code RowRestorer} carries all three across a change of the rows.
 */
@NullMarked
package reatom.javafx.selection;

import org.jspecify.annotations.NullMarked;
