package reatom.demo;

import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/** A robot that waits for the FX thread after each key, where TestFX's own also sleeps for 50 ms. */
final class QuickRobot extends FxRobot {
    /** An event may post a task, which posts another. */
    private static final int TURNS = 5;

    @Override
    public FxRobot push(KeyCode... keys) {
        for (KeyCode key : keys) {
            robotContext().getKeyboardRobot().pressNoWait(key);
            awaitEvents();
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            robotContext().getKeyboardRobot().releaseNoWait(keys[i]);
            awaitEvents();
        }
        return this;
    }

    @Override
    public FxRobot write(String text, int sleepMillis) {
        Scene scene = window(Window::isFocused).getScene();
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            KeyCode key = character == '\n' ? KeyCode.ENTER : character == '\t' ? KeyCode.TAB : KeyCode.UNDEFINED;
            robotContext().getBaseRobot().typeKeyboard(scene, key, String.valueOf(character));
            awaitEvents();
        }
        return this;
    }

    @Override
    public FxRobot interact(Runnable action) {
        WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(action));
        awaitEvents();
        return this;
    }

    private static void awaitEvents() {
        for (int turn = 0; turn < TURNS; turn++) {
            CompletableFuture.runAsync(() -> {}, Platform::runLater).join();
        }
    }
}
