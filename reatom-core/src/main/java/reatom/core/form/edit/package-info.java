/**
 * Keeps the text that the user typed beside the typed value of a field. Start at {@code EditableValue}. Not
 * exported.
 */
@NullMarked
package reatom.core.form.edit;

import org.jspecify.annotations.NullMarked;
