package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.effect;
import static reatom.core.form.Forms.formLocale;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.javafx.NoWarnings;
import reatom.javafx.testing.ReatomExtension;

/** Drives real windows with the mouse and the keyboard. A test runs off the FX thread, and fails on any error there. */
@ExtendWith(ReatomExtension.class)
@ExtendWith(NoWarnings.class)
abstract class RobotTestBase {
    final FxRobot robot = new FxRobot();

    /** The first control of each window, and the place to click in order to leave another. */
    final Button elsewhere = new Button("Elsewhere");

    private final List<Throwable> errors = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @BeforeEach
    void watchErrors() {
        formLocale().set(Locale.US);
        robot.interact(() -> Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> errors.add(error)));
    }

    @AfterEach
    void closeWindows() {
        robot.interact(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            Thread.currentThread().setUncaughtExceptionHandler(null);
        });
        assertThat(errors).isEmpty();
    }

    void show(Node... nodes) {
        robot.interact(() -> {
            VBox box = new VBox(8, elsewhere);
            box.getChildren().addAll(nodes);
            Stage stage = new Stage();
            stage.setScene(new Scene(box, 500, 500));
            stage.show();
            stage.requestFocus();
            robot.targetWindow(stage);
        });
    }

    /** Types over the text of a control, and stays in it. */
    void retype(Node control, String text) {
        robot.interact(() -> {
            control.requestFocus();
            ((TextInputControl) control.lookup(".text-input")).selectAll();
        });
        if (text.isEmpty()) {
            robot.type(KeyCode.BACK_SPACE);
        } else {
            robot.write(text, 0);
        }
    }

    /** Writes from this thread, and waits until the controls have caught up. */
    <T> void set(Atom<T> atom, T value) {
        atom.set(value);
        WaitForAsyncUtils.waitForFxEvents();
    }

    void await(Supplier<Boolean> condition) {
        CompletableFuture<Void> met = new CompletableFuture<>();
        Disposable waiting = effect(() -> {
            if (condition.get()) {
                met.complete(null);
            }
        });
        met.orTimeout(20, TimeUnit.SECONDS).join();
        waiting.dispose();
        WaitForAsyncUtils.waitForFxEvents();
    }

    static boolean isInvalid(Node node) {
        return node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("invalid"));
    }
}
