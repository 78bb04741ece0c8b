/** A paged table over an SQLite database, and an editor for its invoices. Start with {@code InvoicesModel}. */
@NullMarked
package reatom.demo.invoices;

import org.jspecify.annotations.NullMarked;
