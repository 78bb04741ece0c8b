package reatom.javafx.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.onAction;

import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.framework.junit5.Start;
import reatom.core.Atom;

class ReatomExtensionTest {
    private static final Atom<Integer> COUNT = atom(0, "count");

    abstract static class Counter {
        private Button button;

        void start(Stage stage) {
            COUNT.update(n -> n + 10);
            button = new Button();
            bind(button, Button::textProperty, () -> "Count: " + COUNT.get());
            onAction(button, () -> COUNT.update(n -> n + 1));
            stage.setScene(new Scene(new VBox(button)));
            stage.show();
        }

        @RepeatedTest(2)
        void eachTestHasFreshStateOnBothThreads(FxRobot robot) {
            robot.clickOn(button);
            assertThat(COUNT.get()).isEqualTo(11);
            assertThat(button.getText()).isEqualTo("Count: 11");
        }
    }

    @Nested
    @ExtendWith({ReatomExtension.class, ApplicationExtension.class})
    class BeforeTestFx extends Counter {
        @Start
        void open(Stage stage) {
            start(stage);
        }
    }

    @Nested
    @ExtendWith({ApplicationExtension.class, ReatomExtension.class})
    class AfterTestFx extends Counter {
        @Start
        void open(Stage stage) {
            start(stage);
        }
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    @ExtendWith({ApplicationExtension.class, ReatomExtension.class})
    class WithASharedInstance extends Counter {
        @Start
        void open(Stage stage) {
            start(stage);
        }
    }

    @Test
    void anEffectsErrorFailsTheTest() {
        try (TestContext test = new TestContext()) {
            effect(() -> {
                if (COUNT.get() > 0) {
                    throw new IllegalStateException("boom");
                }
            });
            COUNT.set(1);
            assertThatThrownBy(test::check).isInstanceOf(AssertionError.class).hasRootCauseMessage("boom");
        }
    }
}
