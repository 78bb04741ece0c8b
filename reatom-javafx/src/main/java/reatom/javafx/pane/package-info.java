/** A compact settings pane whose controls are declared on atoms and actions. Start with {@link reatom.javafx.pane.Panes}. */
@NullMarked
package reatom.javafx.pane;

import org.jspecify.annotations.NullMarked;
