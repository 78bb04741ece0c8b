package reatom.javafx.inspector;

import static java.util.Objects.requireNonNull;

import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.FxThread;

/**
 * Opens a window that helps you to debug. It shows the atoms, computeds and actions of a context, what depends on what,
 * a timeline of what happens while the window is open, and the warnings of the checks. Its picker shows the bindings of
 * any control that you click.
 *
 * <pre>{@code
 * Inspector.openOnKey(stage.getScene(), KeyCode.F12);
 * }</pre>
 *
 * <p>Looking at a unit does not connect it or compute it, so the inspector does not change what your application does.
 * {@linkplain reatom.core.Wiring#markSecret Secret} values are left out. Any thread may call these methods once JavaFX
 * has started.
 *
 * <p>The window reads the rows in view four times a second, however many atoms and writes there are. It keeps no unit
 * in memory, except a unit that is part of a value in a snapshot. A snapshot is restored in one transaction. The graph
 * has at most twelve boxes in a column, and shows only dependants that are connected.
 */
public final class Inspector {
    private Inspector() {}

    /** Opens an inspector on the current context. Disposing the result closes it, as does closing the context. */
    public static Disposable open() {
        return open(Context.current());
    }

    /** Like {@link #open()}, for {@code context}. */
    public static Disposable open(Context context) {
        InspectorWindow window = new InspectorWindow(requireNonNull(context, "context"));
        onFxThread(() -> window.show(null));
        return () -> onFxThread(window::close);
    }

    /**
     * Makes {@code key} in {@code scene} open an inspector on the current context, or bring it to the front. It takes the
     * scene's stylesheets and closes with the scene's window. Nothing is recorded until the key is pressed.
     */
    public static Disposable openOnKey(Scene scene, KeyCode key) {
        return openOnKey(scene, new KeyCodeCombination(requireNonNull(key, "key")));
    }

    /** Like {@link #openOnKey(Scene, KeyCode)}, for a key with modifiers. */
    public static Disposable openOnKey(Scene scene, KeyCombination keys) {
        requireNonNull(scene, "scene");
        requireNonNull(keys, "keys");
        InspectorWindow window = new InspectorWindow(Context.current());
        EventHandler<KeyEvent> filter = event -> {
            if (keys.match(event)) {
                event.consume();
                window.show(scene);
            }
        };
        onFxThread(() -> scene.addEventFilter(KeyEvent.KEY_PRESSED, filter));
        return () -> onFxThread(() -> {
            scene.removeEventFilter(KeyEvent.KEY_PRESSED, filter);
            window.close();
        });
    }

    private static void onFxThread(Runnable task) {
        if (FxThread.isHere()) {
            task.run();
        } else {
            FxThread.later(task);
        }
    }
}
