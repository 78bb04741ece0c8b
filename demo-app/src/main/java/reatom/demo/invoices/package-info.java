/** A table over an SQLite database, which loads only the rows on the screen. Start with {@code InvoicesModel}. */
@NullMarked
package reatom.demo.invoices;

import org.jspecify.annotations.NullMarked;
