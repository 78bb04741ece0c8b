/**
 * Changes properties and nodes when atoms change. Not exported.
 *
 * <p>Start with {@code OneWayBindings}, which is behind {@code bind}, and {@code Component}, which is behind
 * {@code component} and {@code show}. {@code KeyedRows} is behind {@code forEach}. All renders run in a
 * {@code TrackedRender}. The package also holds error boundaries, the outlet of routes and keyboard shortcuts.
 */
@NullMarked
package reatom.javafx.view;

import org.jspecify.annotations.NullMarked;
