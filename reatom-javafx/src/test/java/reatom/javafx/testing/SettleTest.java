package reatom.javafx.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.sleep;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.time.Duration;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.framework.junit5.Start;
import reatom.core.Atom;
import reatom.core.async.Resource;
import reatom.core.testing.VirtualClock;

@ExtendWith({ApplicationExtension.class, ReatomExtension.class})
class SettleTest {
    private final Atom<String> name = atom("Ada");
    private final Resource<String, String> greeting = resource(name, who -> {
        sleep(Duration.ofHours(1));
        return "Hello, " + who;
    });
    private final VBox root = new VBox();
    private Label label;

    @Start
    void start(Stage stage) {
        label = new Label();
        bind(label, Label::textProperty, greeting.data());
        root.getChildren().add(label);
        stage.setScene(new Scene(root, 200, 100));
        stage.show();
    }

    @Test
    void theClockAlsoRulesWorkThatTheSetUpStarted(VirtualClock clock) {
        clock.advance(Duration.ofMinutes(59));
        assertThat(label.getText()).isNull();
        clock.advance(Duration.ofMinutes(1));
        assertThat(label.getText()).isEqualTo("Hello, Ada");
    }

    @Test
    void settlingRunsTasksThatTasksQueue(VirtualClock clock) {
        Platform.runLater(() -> Platform.runLater(() -> root.getChildren().clear()));
        settle();
        assertThat(greeting.isConnected()).isFalse();
        assertThat(clock.timerCount()).isZero();
    }

    @Test
    void onTheFxThreadItDrainsTheQueueAndLaysOut(FxRobot robot) {
        Label inner = new Label();
        robot.interact(() -> {
            Platform.runLater(() -> root.getChildren().add(new ScrollPane(inner)));
            settle();
            assertThat(inner.getScene()).isSameAs(root.getScene());
        });
    }
}
