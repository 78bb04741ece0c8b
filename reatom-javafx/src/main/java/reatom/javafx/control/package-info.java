/**
 * Two-way bindings, commands and event handlers for controls. Not exported.
 *
 * <p>Start with {@code TwoWayBinding}, which connects an atom and a control. A {@code ControlAdapter} knows how to read
 * and set one kind of control, and {@code Controls} picks that adapter. {@code TextEdit} has the rules for typed text.
 */
@NullMarked
package reatom.javafx.control;

import org.jspecify.annotations.NullMarked;
