package reatom.demo.examples;

import static reatom.core.form.Forms.formLocale;
import static reatom.demo.common.FormUi.captioned;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import reatom.demo.DemoTestBase;

/** Shows one example in a window of its own. */
abstract class ExampleTestBase extends DemoTestBase {
    void show(Supplier<Node> example) {
        formLocale().set(Locale.US);
        robot.interact(() -> {
            stage = new Stage();
            stage.setScene(new Scene(new VBox(example.get()), 640, 420));
            stage.show();
        });
        settle();
    }

    /** Returns the control that a caption stands for. */
    Node captioned(String caption) {
        return this.<Label>find(caption).getLabelFor();
    }

    void enter(String caption, String text) {
        robot.interact(captioned(caption)::requestFocus);
        robot.push(KeyCode.SHORTCUT, KeyCode.A);
        type(text);
    }

    String textOf(String caption) {
        return ((TextField) captioned(caption)).getText();
    }

    boolean isEnabled(String button) {
        return !find(button).isDisabled();
    }
}
