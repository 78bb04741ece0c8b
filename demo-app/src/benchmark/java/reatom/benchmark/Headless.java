package reatom.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;

/** The JavaFX toolkit with no display, for benchmarks in a showing window. */
final class Headless {
    private Headless() {}

    static void start() throws TimeoutException {
        System.setProperty("testfx.headless", "true");
        System.setProperty("prism.order", "sw");
        System.setProperty("headless.geometry", "1920x1200-32");
        FxToolkit.registerPrimaryStage();
    }

    /** Waits for the FX thread to end, because it throws if the JVM is already exiting. */
    static void stop() {
        Thread thread = call(Thread::currentThread);
        Platform.exit();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(5));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    static Stage show(Supplier<Parent> root) {
        return call(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(root.get(), 800, 600));
            stage.show();
            return stage;
        });
    }

    /** Runs {@code task} on the FX thread, and waits for it. */
    static void run(Runnable task) {
        CompletableFuture.runAsync(task, Platform::runLater).join();
    }

    static <T> T call(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    }
}
