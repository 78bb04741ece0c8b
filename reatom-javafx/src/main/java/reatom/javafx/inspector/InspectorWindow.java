package reatom.javafx.inspector;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.debug.model.Inspection;

/**
 * The window, which records only while it shows. It polls, so a flood of writes costs the FX thread no more than a single
 * one, and it uses no atoms, so it never sees itself.
 */
final class InspectorWindow {
    private static final double POLL_MILLIS = 250;
    private static final long PATIENCE_NANOS = 2_000_000;

    private final Context context;
    private @Nullable Stage stage;

    InspectorWindow(Context context) {
        this.context = context;
    }

    void show(@Nullable Scene opener) {
        if (stage != null) {
            stage.setIconified(false);
            stage.toFront();
            stage.requestFocus();
        } else if (!context.isClosed()) {
            stage = new Stage();
            open(stage, opener);
        }
    }

    void close() {
        if (stage != null) {
            stage.close();
        }
    }

    private void open(Stage window, @Nullable Scene opener) {
        Inspection inspection = new Inspection(context);
        InspectorView view = new InspectorView(context, inspection);
        Scene scene = new Scene(view.root, 1040, 740);
        if (opener != null) {
            scene.setUserAgentStylesheet(opener.getUserAgentStylesheet());
            scene.getStylesheets().setAll(opener.getStylesheets());
        }
        scene.getAccelerators().put(new KeyCodeCombination(KeyCode.F, KeyCombination.SHORTCUT_DOWN), view::focusSearch);
        Timeline polling = new Timeline(new KeyFrame(javafx.util.Duration.millis(POLL_MILLIS), event -> {
            if (context.isClosed() || (opener != null && !isShowing(opener))) {
                close();
            } else if (!window.isIconified()) {
                refreshUnlessBusy(view);
            }
        }));
        polling.setCycleCount(Animation.INDEFINITE);
        window.setOnHidden(event -> {
            polling.stop();
            view.close();
            inspection.dispose();
            stage = null;
        });
        window.setTitle("Reatom inspector");
        window.setMinWidth(760);
        window.setMinHeight(480);
        window.setScene(scene);
        view.refresh();
        window.show();
        view.focusSearch();
        polling.play();
    }

    /** Skips a poll during a worker's slow action, for which every window would have to wait. */
    private void refreshUnlessBusy(InspectorView view) {
        long start = System.nanoTime();
        while (!context.tryBatch(view::refresh) && System.nanoTime() - start < PATIENCE_NANOS) {
            Thread.onSpinWait();
        }
    }

    private static boolean isShowing(Scene scene) {
        return scene.getWindow() != null && scene.getWindow().isShowing();
    }
}
