/** A window that shows the live state of a context. Start at {@link reatom.javafx.inspector.Inspector}. */
@NullMarked
package reatom.javafx.inspector;

import org.jspecify.annotations.NullMarked;
