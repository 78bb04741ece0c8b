package reatom.demo.shell;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.core.persist.Persist.withPersist;
import static reatom.demo.settings.SettingsModel.zoom;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.toAtom;
import static reatom.javafx.ReatomFx.whileShowing;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.demo.common.Disk;

/** The window's bounds while it is not maximized, and whether it is. */
record Placement(int x, int y, int width, int height, boolean maximized) {
    private static final int MIN_WIDTH = 760;
    private static final int MIN_HEIGHT = 560;

    private static final Atom<@Nullable Placement> saved = atom(null, "window");

    static {
        saved.extend(withPersist(Disk.storage, "window", Placement.class));
    }

    /** Puts {@code stage} where it was last time, and remembers where it goes. */
    static void keep(Stage stage) {
        stage.setWidth(960);
        stage.setHeight(660);
        Placement last = saved.get();
        if (last != null) {
            last.restore(stage);
        }
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        bind(stage, Stage::minWidthProperty, () -> Math.min(MIN_WIDTH * zoom.get(), screen.getWidth()));
        bind(stage, Stage::minHeightProperty, () -> Math.min(MIN_HEIGHT * zoom.get(), screen.getHeight()));
        whileShowing(stage, () -> effect(() -> remember(stage)));
    }

    private static void remember(Stage stage) {
        Placement now = new Placement(
                read(stage.xProperty()),
                read(stage.yProperty()),
                read(stage.widthProperty()),
                read(stage.heightProperty()),
                toAtom(stage.maximizedProperty()).get());
        saved.update(
                old -> now.maximized && old != null ? new Placement(old.x, old.y, old.width, old.height, true) : now);
    }

    /** The screens may have changed since, so the window is fitted into one. */
    private void restore(Stage stage) {
        Rectangle2D screen = Screen.getScreensForRectangle(x + width / 2.0, y + height / 2.0, 1, 1).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        stage.setWidth(clamp(width, MIN_WIDTH, screen.getWidth()));
        stage.setHeight(clamp(height, MIN_HEIGHT, screen.getHeight()));
        stage.setX(clamp(x, screen.getMinX(), screen.getMaxX() - stage.getWidth()));
        stage.setY(clamp(y, screen.getMinY(), screen.getMaxY() - stage.getHeight()));
        stage.setMaximized(maximized);

        // On Linux a window may come up lower by its title bar, and would creep down with each start.
        double top = stage.getY();
        if (!maximized) {
            stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> Platform.runLater(() -> stage.setY(top)));
        }
    }

    private static int read(ObservableValue<Number> property) {
        return toAtom(property).get().intValue();
    }

    private static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(value, max));
    }
}
