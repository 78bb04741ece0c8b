/** The FX thread, and work that lasts while a node or a window is showing. */
@NullMarked
package reatom.javafx.lifetime;

import org.jspecify.annotations.NullMarked;
