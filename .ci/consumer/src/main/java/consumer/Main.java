package consumer;

import static reatom.core.async.Async.asyncAction;

import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** Clicks the README's example, runs async work, and uses the optional library. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        FutureTask<Void> onScreen = new FutureTask<>(() -> {
            Stage stage = new Stage();
            new Counter().start(stage);
            ((Button) stage.getScene().lookup(".button")).fire();
            expect("1 is odd", ((Label) stage.getScene().lookup(".label")).getText());
            return null;
        });
        Platform.setImplicitExit(false);
        Platform.startup(onScreen);
        try {
            onScreen.get();
            expect(4, asyncAction((String text) -> text.length()).call("four").get());
            OptionalLibrary.use();
        } finally {
            Platform.exit();
        }
        System.out.printf(
                "Works: Java %d, JavaFX %s, %s path, optional library: %s%n",
                Runtime.version().feature(),
                System.getProperty("javafx.version"),
                Main.class.getModule().isNamed() ? "module" : "class",
                arguments[0]);
    }

    static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("Expected " + expected + " but got " + actual);
        }
    }
}
