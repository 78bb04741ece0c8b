package reatom.javafx.view;

import java.util.function.BooleanSupplier;
import javafx.beans.InvalidationListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Tab;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * Filters the requests to close a tab. A tab of JavaFX 21 takes just one handler for them, so this wraps the application's,
 * also one that is set later.
 */
final class TabCloseRequests implements EventHandler<Event> {
    private final @Nullable EventHandler<Event> own;
    private final BooleanSupplier mayClose;

    private TabCloseRequests(@Nullable EventHandler<Event> own, BooleanSupplier mayClose) {
        this.own = own;
        this.mayClose = mayClose;
    }

    static Disposable filter(Tab tab, BooleanSupplier mayClose) {
        InvalidationListener wrap = changed -> {
            if (!(tab.getOnCloseRequest() instanceof TabCloseRequests)) {
                tab.setOnCloseRequest(new TabCloseRequests(tab.getOnCloseRequest(), mayClose));
                // A property tells of its next change only after it was read.
                var unused = tab.getOnCloseRequest();
            }
        };
        wrap.invalidated(tab.onCloseRequestProperty());
        tab.onCloseRequestProperty().addListener(wrap);
        return () -> {
            tab.onCloseRequestProperty().removeListener(wrap);
            if (tab.getOnCloseRequest() instanceof TabCloseRequests filter) {
                tab.setOnCloseRequest(filter.own);
            }
        };
    }

    @Override
    public void handle(Event request) {
        if (!mayClose.getAsBoolean()) {
            request.consume();
        } else if (own != null) {
            own.handle(request);
        }
    }
}
