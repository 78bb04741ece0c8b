/**
 * Shows a paged resource in a table or a list. Not exported. Start with {@link reatom.javafx.paged.PagedBinding}, which tells the
 * resource what is on the screen and gives the control the pages that come.
 */
@NullMarked
package reatom.javafx.paged;

import org.jspecify.annotations.NullMarked;
