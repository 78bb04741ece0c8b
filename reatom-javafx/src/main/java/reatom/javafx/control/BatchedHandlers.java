package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.MenuItem;
import reatom.core.Context;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.view.OpenEdits;

/** Event handlers that change state. */
public final class BatchedHandlers {
    private BatchedHandlers() {}

    /** Returns a handler that runs {@code body} as one batch in the current context, until that is closed. */
    public static <E extends Event> EventHandler<E> wrap(EventHandler<E> body) {
        requireNonNull(body, "handler");
        Context context = FxThread.install();
        return event -> {
            try {
                Contexts.run(context, () -> body.handle(event));
            } catch (RuntimeException error) {
                Contexts.rethrowUnlessSignal(error);
            }
        };
    }

    /** Returns a wrapped handler that ignores its event. */
    public static EventHandler<ActionEvent> running(Runnable action) {
        requireNonNull(action, "action");
        return wrap(event -> {
            if (event.getTarget() instanceof MenuItem) {
                // The item may be in a menu that no window knows of, such as the application menu of macOS.
                OpenEdits.save();
            }
            action.run();
        });
    }
}
