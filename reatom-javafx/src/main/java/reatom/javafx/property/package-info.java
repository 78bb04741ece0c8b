/** Atoms as JavaFX properties, and the reverse. */
@NullMarked
package reatom.javafx.property;

import org.jspecify.annotations.NullMarked;
