/**
 * A compact pane in which you see and tune state while the application runs. Make a
 * {@link reatom.javafx.pane.TweakPane}, and declare its controls on your atoms and actions with the extensions of
 * {@link reatom.javafx.pane.Panes}.
 *
 * <pre>{@code
 * TweakPane pane = new TweakPane("Settings", options -> options.pinned());
 * Atom<Double> speed = atom(1.0, "speed").extend(withBinding(pane, options -> options.range(0, 10)));
 * pane.openWindow();
 * }</pre>
 */
@NullMarked
package reatom.javafx.pane;

import org.jspecify.annotations.NullMarked;
