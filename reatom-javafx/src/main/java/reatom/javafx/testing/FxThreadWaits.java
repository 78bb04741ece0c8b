package reatom.javafx.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Window;
import reatom.javafx.lifetime.FxThread;

/** Lets the FX thread run its queued tasks, whether or not the test runs on that thread. */
final class FxThreadWaits {
    private static final int PATIENCE_SECONDS = 30;

    private FxThreadWaits() {}

    /** Runs {@code task} where it may touch nodes, and waits for it. */
    static void run(Runnable task) {
        if (FxThread.isHere()) {
            task.run();
        } else {
            CompletableFuture.runAsync(task, FxThread::later)
                    .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    /** Runs the tasks that wait behind a test on the FX thread, and those that they queue. Elsewhere none waits for the test. */
    static void drain() {
        if (Platform.isFxApplicationThread()) {
            Object key = new Object();
            Platform.runLater(() -> Platform.runLater(() -> Platform.exitNestedEventLoop(key, null)));
            Platform.enterNestedEventLoop(key);
        }
    }

    static void layOutWindows() {
        for (Window window : List.copyOf(Window.getWindows())) {
            Scene scene = window.getScene();
            if (scene != null) {
                scene.getRoot().applyCss();
                scene.getRoot().layout();
            }
        }
    }
}
