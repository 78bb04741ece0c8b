package reatom.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.route.Routes.url;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import reatom.core.Context;
import reatom.core.persist.JsonFileStorage;
import reatom.core.testing.Testing;
import reatom.demo.account.AccountModel;
import reatom.demo.account.TestAccounts;
import reatom.demo.common.Disk;
import reatom.demo.shell.Shell;
import reatom.javafx.testing.ReatomExtension;

/** Runs the whole application on a temporary data folder, and drives it with a robot. */
@ExtendWith(ReatomExtension.class)
@ExtendWith(NoWarnings.class)
public abstract class DemoTestBase {
    protected static final String PASSWORD = "correct horse";

    protected final FxRobot robot = new QuickRobot();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();
    private final Logger styleLog = Logger.getLogger("javafx.css");
    private final List<String> styleWarnings = new CopyOnWriteArrayList<>();
    protected JsonFileStorage storage;
    protected Stage stage;

    @TempDir
    protected Path folder;

    @BeforeEach
    void startToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
        styleLog.setFilter(warning -> styleWarnings.add(warning.getMessage()));
    }

    @AfterEach
    void theStyleSheetsLoggedNothing() {
        styleLog.setFilter(null);
        assertThat(styleWarnings).isEmpty();
    }

    @AfterEach
    protected void quit() {
        robot.interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        if (storage != null) {
            storage.close();
        }
    }

    /** Starts the application at {@code link}, with nobody signed in. */
    protected void start(String link) {
        storage = JsonFileStorage.open(folder);
        robot.interact(() -> {
            Disk.storage.set(storage);
            AccountModel.hashIterations.set(10);
            stage = new Stage();
            Shell.open(stage, link);
        });
        settle();
    }

    /** Starts the application, and arrives at {@code link} as a new user. */
    protected void startSignedIn(String link) {
        start(link);
        TestAccounts.signUp("ada", PASSWORD);
        settle();
    }

    /** Quits, and runs {@code test} in a new context, where only the data folder is as it was. */
    protected void afterRestart(String link, Runnable test) {
        quit();
        try (Context next = Context.create();
                var unused = next.makeDefault()) {
            next.setErrorHandler(errors::add);
            start(link);
            test.run();
            quit();
        }
        assertThat(errors).isEmpty();
    }

    protected void signUp(String name) {
        fill("#name", name);
        fill("#password", PASSWORD);
        fill("#again", PASSWORD);
        press(KeyCode.ENTER);
    }

    protected void logIn(String name, String password) {
        fill("#name", name);
        fill("#password", password);
        robot.push(KeyCode.ENTER);
        // A stored account's password is hashed at full strength, which can take long on a busy machine.
        Testing.settle(Duration.ofMinutes(2));
        settle();
    }

    /** Replaces the text of an input. */
    protected void fill(String query, String text) {
        fill(this.<Node>find(query), text);
    }

    protected void fill(Node input, String text) {
        robot.targetWindow(input).interact(input::requestFocus);
        robot.push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.BACK_SPACE);
        type(text);
    }

    /** Types into whatever has the focus. */
    protected void type(String text) {
        robot.write(text, 0);
        settle();
    }

    protected void press(KeyCode... keys) {
        robot.push(keys);
        settle();
    }

    protected void click(String query) {
        click(this.<Node>find(query));
    }

    protected void click(Node node) {
        click(robot.point(node).query());
    }

    protected void click(Point2D onScreen) {
        robot.robotContext().getMouseRobot().move(onScreen);
        robot.clickOn();
        settle();
    }

    /** Jumps there, where the robot would travel pixel by pixel. */
    protected void moveTo(Point2D onScreen) {
        robot.robotContext().getMouseRobot().move(onScreen);
        settle();
    }

    /** Clicks the icon button that screen readers call {@code purpose}. */
    protected void clickIcon(String purpose) {
        click(icon(purpose));
    }

    protected Node icon(String purpose) {
        return robot.lookup((Node node) -> purpose.equals(node.getAccessibleText()) && isSeen(node))
                .query();
    }

    /** JavaFX gives a window its new size in the next pulse, so this waits until the one after that has begun. */
    protected void resize(double width, double height) {
        CompletableFuture<Void> resized = new CompletableFuture<>();
        robot.interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
            new AnimationTimer() {
                private int pulses;

                @Override
                public void handle(long now) {
                    if (++pulses == 2) {
                        stop();
                        resized.complete(null);
                    }
                }
            }.start();
        });
        resized.orTimeout(1, TimeUnit.MINUTES).join();
        settle();
    }

    /** Does what the window's close button does. It returns while a question is still open. */
    protected void requestClose(Window window) {
        Platform.runLater(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
        settle();
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // As in TestFX's own query.
    protected <N extends Node> N find(String query) {
        return robot.lookup(query).match(DemoTestBase::isSeen).query();
    }

    /** Returns the texts of the visible labels and buttons in all windows. */
    protected List<String> texts() {
        return robot.lookup((Node node) -> node instanceof Labeled && isSeen(node)).queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList();
    }

    protected static String here() {
        return url().get().toString();
    }

    protected static boolean isSeen(Node node) {
        return node == null || (node.isVisible() && isSeen(node.getParent()));
    }
}
