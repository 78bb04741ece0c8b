package reatom.javafx.quirk;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Parent;
import javafx.stage.Window;

/**
 * Visits the showing windows, for what JavaFX keeps no link to. From the first search on, it also visits each window that
 * opens or closes. Only the FX thread may search.
 */
public final class WindowSearch {
    private final Consumer<Window> visit;
    private final AtomicBoolean due = new AtomicBoolean();
    private boolean watching;

    /** Makes a search that gives each window to {@code visit}. */
    public WindowSearch(Consumer<Window> visit) {
        this.visit = visit;
    }

    /** Visits the root of each showing window, once. */
    public static void eachRoot(Consumer<Parent> visit) {
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window.getScene() != null) {
                visit.accept(window.getScene().getRoot());
            }
        }
    }

    /** Asks for a search after the current event. Any thread may call this, once the toolkit has started. */
    public void runLater() {
        if (due.compareAndSet(false, true)) {
            if (Platform.isFxApplicationThread()) {
                watch();
            }
            Platform.runLater(this::runIfDue);
        }
    }

    /** Returns whether a search was asked for and has not run. */
    public boolean isDue() {
        return due.get();
    }

    /** Runs the search that was asked for, if there is one and this is the FX thread. */
    public void runIfDue() {
        if (due.get() && Platform.isFxApplicationThread()) {
            run();
        }
    }

    /** Searches now. */
    public void run() {
        due.set(false);
        watch();
        List.copyOf(Window.getWindows()).forEach(visit);
    }

    private void watch() {
        if (!watching) {
            watching = true;
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    List.copyOf(change.getAddedSubList()).forEach(visit);
                    List.copyOf(change.getRemoved()).forEach(visit);
                }
            });
        }
    }
}
