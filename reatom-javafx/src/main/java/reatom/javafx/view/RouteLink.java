package reatom.javafx.view;

import static reatom.core.Reatom.atom;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ToggleButton;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.route.Route;
import reatom.core.route.Routes;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Makes a button navigate, and show whether the user is where it leads. */
public final class RouteLink {
    /** A click changes the selection of a whole toggle group, also if the URL stays. Each one makes all toggles look again. */
    private static final Atom<Long> CLICKS = atom(0L);

    private final Context context = FxThread.install();
    private final Runnable go;
    private final Supplier<Boolean> active;

    private RouteLink(Runnable go, Supplier<Boolean> active) {
        this.go = go;
        this.active = active;
    }

    /** Links a button to a route without parameters. */
    public static <B extends ButtonBase> B to(B button, Route<?> route) {
        return bind(button, route::go, () -> Routes.url().isWithin(route.path()) && route.get() != null);
    }

    /** Links a button to a route with parameters. */
    public static <B extends ButtonBase, P> B to(B button, Route<P> route, P params) {
        return bind(
                button, () -> route.go(params), () -> Routes.url().isWithin(route.path(params)) && route.get() != null);
    }

    /** Links a button to a URL. */
    public static <B extends ButtonBase> B to(B button, String url) {
        return bind(button, () -> Routes.url().go(url), () -> Routes.url().isWithin(url));
    }

    /** Makes {@code go} the button's action, and keeps the pseudo-class "active", and a toggle's selection, at {@code active}. */
    private static <B extends ButtonBase> B bind(B button, Runnable go, Supplier<Boolean> active) {
        RouteLink link = new RouteLink(go, active);
        OneWayBindings.pseudoClass(button, "active", active);
        button.setOnAction(event -> {
            if (button instanceof Hyperlink hyperlink
                    && !hyperlink.visitedProperty().isBound()) {
                // It would stay grey and underlined for good, which suits a document and not a menu.
                hyperlink.setVisited(false);
            }
            link.follow();
        });
        if (button instanceof ToggleButton toggle) {
            Lifetime.of(toggle).claim(RouteLink.class, () -> link.select(toggle));
        }
        return button;
    }

    private void follow() {
        Contexts.run(context, () -> {
            CLICKS.update(count -> count + 1);
            go.run();
        });
    }

    private Disposable select(ToggleButton toggle) {
        Disposable tracking = Lifetime.of(toggle)
                .track(() -> new Selection(active.get(), CLICKS.get()), state -> toggle.setSelected(state.selected()));
        // The arrow keys move a group's selection without firing an action.
        ChangeListener<Boolean> listener = (property, was, selected) -> {
            if (selected) {
                Platform.runLater(() -> Contexts.run(context, () -> {
                    if (toggle.isSelected() && toggle.isFocused() && !active.get()) {
                        follow();
                    }
                }));
            }
        };
        toggle.selectedProperty().addListener(listener);
        return () -> {
            tracking.dispose();
            toggle.selectedProperty().removeListener(listener);
        };
    }

    private record Selection(boolean selected, long clicks) {}
}
