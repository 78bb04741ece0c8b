/**
 * Runs work while its owner, such as a node or a window, is showing. Every binding is built on this package. Not
 * exported.
 *
 * <p>Start with {@code Lifetime}. {@code OwnerLifetimes} finds the lifetime of each kind of owner, and
 * {@code PendingChanges} decides when its work starts and stops. {@code FxThread} makes a context's effects run on the
 * FX thread.
 */
@NullMarked
package reatom.javafx.lifetime;

import org.jspecify.annotations.NullMarked;
