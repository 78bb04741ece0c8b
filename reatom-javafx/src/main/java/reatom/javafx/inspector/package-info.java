/**
 * A window for development, which shows the live values of your atoms, what depends on what, and why a value has
 * changed. Start with {@link reatom.javafx.inspector.Inspector}.
 *
 * <pre>{@code
 * Inspector.openOnKey(stage.getScene(), KeyCode.F12);
 * }</pre>
 */
@NullMarked
package reatom.javafx.inspector;

import org.jspecify.annotations.NullMarked;
