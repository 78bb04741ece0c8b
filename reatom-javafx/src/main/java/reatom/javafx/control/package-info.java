/**
 * Two-way bindings, commands and event handlers for controls. Start with {@code Controls}, which picks the adapter of each kind of
 * control, and {@code TwoWayBinding}. {@code TextEdit} has the rules for typed text.
 */
@NullMarked
package reatom.javafx.control;

import org.jspecify.annotations.NullMarked;
