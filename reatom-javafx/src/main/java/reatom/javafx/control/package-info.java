/** Two-way bindings and event handlers for controls. */
@NullMarked
package reatom.javafx.control;

import org.jspecify.annotations.NullMarked;
