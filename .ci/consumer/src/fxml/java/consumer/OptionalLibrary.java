package consumer;

import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import reatom.javafx.fxml.Fxml;

class OptionalLibrary {
    static void use() throws Exception {
        FutureTask<Void> onScreen = new FutureTask<>(OptionalLibrary::editView, null);
        Platform.runLater(onScreen);
        onScreen.get();
    }

    private static void editView() {
        Parent view = Fxml.load(Greeting.class.getResource("greeting.fxml"), new Greeting());
        Stage stage = new Stage();
        stage.setScene(new Scene(view));
        stage.show();
        ((TextField) view.lookup(".text-field")).setText("Bo");
        view.applyCss();
        Main.expect("Hello, Bo", ((Label) view.lookup("#hello")).getText());
        Main.expect("Bo!", ((Label) view.lookup("#shout")).getText());
        // The color shows that the library's stylesheet was found.
        Main.expect(Color.web("#cf222e"), ((Label) view.lookup(".error-message")).getTextFill());
    }
}
