package reatom.javafx.view;

import static reatom.core.route.Routes.url;

import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Walks the history with Alt+Left and Alt+Right, and with the mouse's back and forward buttons. */
public final class HistoryInput {
    private static final KeyCombination BACK = new KeyCodeCombination(KeyCode.LEFT, KeyCombination.ALT_DOWN);
    private static final KeyCombination FORWARD = new KeyCodeCombination(KeyCode.RIGHT, KeyCombination.ALT_DOWN);

    /** There, the same keys move the caret by a word. */
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    private final Context context = FxThread.install();
    private final Scene scene;

    private HistoryInput(Scene scene) {
        this.scene = scene;
    }

    /** Listens on {@code scene}, in place of an earlier call. It filters, since controls consume mouse events. */
    public static Disposable bind(Scene scene) {
        return Lifetime.of(scene).claim(HistoryInput.class, () -> {
            EventHandler<InputEvent> filter = new HistoryInput(scene)::filter;
            scene.addEventFilter(InputEvent.ANY, filter);
            return () -> scene.removeEventFilter(InputEvent.ANY, filter);
        });
    }

    private void filter(InputEvent event) {
        if (event instanceof KeyEvent key && key.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            boolean editing = MAC && scene.getFocusOwner() instanceof TextInputControl;
            if (!editing && (BACK.match(key) || FORWARD.match(key))) {
                key.consume();
                step(BACK.match(key));
            }
        } else if (event instanceof MouseEvent mouse && isHistoryButton(mouse)) {
            mouse.consume();
            if (mouse.getEventType().equals(MouseEvent.MOUSE_RELEASED)) {
                step(mouse.getButton() == MouseButton.BACK);
            }
        }
    }

    private static boolean isHistoryButton(MouseEvent mouse) {
        // Entering and leaving also name the button that is held, and keep the hover state right.
        boolean ofButton = mouse.getEventType().equals(MouseEvent.MOUSE_PRESSED)
                || mouse.getEventType().equals(MouseEvent.MOUSE_RELEASED)
                || mouse.getEventType().equals(MouseEvent.MOUSE_CLICKED);
        return ofButton && (mouse.getButton() == MouseButton.BACK || mouse.getButton() == MouseButton.FORWARD);
    }

    private void step(boolean back) {
        Contexts.run(context, back ? url()::back : url()::forward);
    }
}
