package reatom.javafx.view;

import static reatom.core.route.Routes.url;

import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Walks the history with Alt+Left and Alt+Right, and with the mouse's back and forward buttons. */
public final class HistoryInput {
    private final Context context = FxThread.install();

    private HistoryInput() {}

    /** Listens on {@code scene}, in place of an earlier call. It filters, since controls consume mouse events. */
    public static Disposable bind(Scene scene) {
        return Lifetime.of(scene).claim(HistoryInput.class, () -> {
            HistoryInput input = new HistoryInput();
            EventHandler<MouseEvent> filter = input::filter;
            scene.addEventFilter(MouseEvent.ANY, filter);
            Disposable back = Shortcuts.add(scene, "Alt+Left", () -> input.step(true));
            Disposable forward = Shortcuts.add(scene, "Alt+Right", () -> input.step(false));
            return () -> {
                scene.removeEventFilter(MouseEvent.ANY, filter);
                back.dispose();
                forward.dispose();
            };
        });
    }

    private void filter(MouseEvent mouse) {
        if (isHistoryButton(mouse)) {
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
