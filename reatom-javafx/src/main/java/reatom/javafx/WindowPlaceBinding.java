package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Opens a window where an atom says, on a screen that exists, and writes the atom when the window moves. */
final class WindowPlaceBinding {
    /** A smaller window could not be found or grabbed. */
    private static final int MIN_SIZE = 100;

    private final Context context = FxThread.install();
    private final Stage stage;
    private final Atom<@Nullable WindowPlace> place;

    /** The last bounds that did not fill a screen. A window reports its maximized bounds before it says that it is. */
    private @Nullable WindowPlace normal;

    private boolean pending;

    private WindowPlaceBinding(Stage stage, Atom<@Nullable WindowPlace> place) {
        this.stage = stage;
        this.place = requireNonNull(place, "place");
    }

    static Disposable bind(Stage stage, Atom<@Nullable WindowPlace> place) {
        return Lifetime.of(stage).claim(WindowPlace.class, new WindowPlaceBinding(stage, place)::start);
    }

    private Disposable start() {
        List<ObservableValue<?>> properties = List.of(
                stage.xProperty(),
                stage.yProperty(),
                stage.widthProperty(),
                stage.heightProperty(),
                stage.maximizedProperty());
        ChangeListener<Object> listener = (property, was, is) -> moved();
        EventHandler<WindowEvent> filter = this::handle;
        if (stage.isShowing()) {
            restore();
        }
        properties.forEach(property -> property.addListener(listener));
        stage.addEventFilter(WindowEvent.ANY, filter);
        return () -> {
            properties.forEach(property -> property.removeListener(listener));
            stage.removeEventFilter(WindowEvent.ANY, filter);
        };
    }

    private void handle(WindowEvent event) {
        if (event.getEventType().equals(WindowEvent.WINDOW_SHOWING)) {
            restore();
        } else if (event.getEventType().equals(WindowEvent.WINDOW_HIDING)) {
            record();
        }
    }

    private void restore() {
        Contexts.run(context, () -> {
            WindowPlace stored = place.get();
            if (stored != null) {
                List<Rectangle2D> screens = Screen.getScreens().stream()
                        .map(Screen::getVisualBounds)
                        .toList();
                moveTo(fit(stored, screens, stage.getMinWidth(), stage.getMinHeight()));
            }
        });
    }

    private void moveTo(WindowPlace target) {
        normal = target;
        stage.setMaximized(false);
        stage.setWidth(target.width());
        stage.setHeight(target.height());
        stage.setX(target.x());
        stage.setY(target.y());
        stage.setMaximized(target.maximized());
        // On Linux a window may come up lower by its title bar, and would creep down with each start.
        if (!target.maximized() && !stage.isShowing()) {
            FxThread.later(() -> stage.setY(target.y()));
        }
    }

    /** Fits a place into the screen that has most of it, or else the first, which is the primary one. */
    static WindowPlace fit(WindowPlace place, List<Rectangle2D> screens, double minWidth, double minHeight) {
        Rectangle2D screen = screens.stream()
                .max(Comparator.comparingDouble(
                        each -> overlap(place.x(), place.width(), each.getMinX(), each.getMaxX())
                                * overlap(place.y(), place.height(), each.getMinY(), each.getMaxY())))
                .orElseThrow();
        int width = clamp(place.width(), Math.max(minWidth, MIN_SIZE), screen.getWidth());
        int height = clamp(place.height(), Math.max(minHeight, MIN_SIZE), screen.getHeight());
        return new WindowPlace(
                clamp(place.x(), screen.getMinX(), screen.getMaxX() - width),
                clamp(place.y(), screen.getMinY(), screen.getMaxY() - height),
                width,
                height,
                place.maximized());
    }

    // After the event, since position and size arrive one by one.
    private void moved() {
        if (!pending) {
            pending = true;
            FxThread.later(() -> {
                pending = false;
                if (stage.isShowing()) {
                    record();
                }
            });
        }
    }

    private void record() {
        if (stage.isIconified() || stage.isFullScreen() || Double.isNaN(stage.getX() + stage.getWidth())) {
            return;
        }
        boolean maximized = stage.isMaximized();
        WindowPlace now = new WindowPlace(
                (int) stage.getX(), (int) stage.getY(), (int) stage.getWidth(), (int) stage.getHeight(), maximized);
        if (!maximized && !fillsAScreen(now)) {
            normal = now;
        }
        WindowPlace bounds = maximized && normal != null ? normal : now;
        Contexts.run(
                context,
                () -> place.set(new WindowPlace(bounds.x(), bounds.y(), bounds.width(), bounds.height(), maximized)));
    }

    private static boolean fillsAScreen(WindowPlace place) {
        return Screen.getScreensForRectangle(place.x(), place.y(), place.width(), place.height()).stream()
                .map(Screen::getVisualBounds)
                .anyMatch(screen ->
                        place.width() > 0.98 * screen.getWidth() && place.height() > 0.9 * screen.getHeight());
    }

    private static double overlap(double start, double length, double min, double max) {
        return Math.max(0, Math.min(start + length, max) - Math.max(start, min));
    }

    /** The upper bound wins. */
    private static int clamp(double value, double min, double max) {
        return (int) Math.min(Math.max(value, min), max);
    }
}
