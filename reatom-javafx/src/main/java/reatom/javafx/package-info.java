/** The bridge to JavaFX. Start at {@link reatom.javafx.ReatomFx}. */
@NullMarked
package reatom.javafx;

import org.jspecify.annotations.NullMarked;
