package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.javafx.ReatomFx.glide;
import static reatom.javafx.ReatomFx.whileShowing;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.FxTestBase;

/** An effect runs at once, also in a frame of an animation, where JavaFX allows no nested loop. docs/threads.md shows the way. */
class DialogDuringPulseTest extends FxTestBase {
    @Test
    void javaFxRefusesADialogThatAnEffectOpensInAFrame() {
        whenAGlideArrives(dialog -> {
            try {
                dialog.showAndWait();
            } catch (IllegalStateException refused) {
                log.add(refused.getMessage());
            }
        });
        assertThat(log).singleElement().asString().contains("not allowed during animation or layout");
    }

    @Test
    void aDialogThatIsOpenedLaterWorksWithItsBindings() {
        Atom<String> news = atom("old");
        whenAGlideArrives(dialog -> Platform.runLater(() -> {
            Label label = boundLabel(news);
            dialog.getDialogPane().setContent(label);
            dialog.setOnShown(event -> Platform.runLater(() -> {
                news.set("new");
                log.add(label.getText());
                dialog.close();
            }));
            dialog.showAndWait();
            log.add("closed");
            Platform.exitNestedEventLoop(this, null);
        }));
        assertThat(log).containsExactly("new", "closed");
    }

    private void whenAGlideArrives(Consumer<Alert> open) {
        Atom<Double> target = atom(0.0);
        ReadOnlyAtom<Double> progress = glide(target, Duration.millis(1));
        whileShowing(
                inWindow(),
                () -> effect(() -> {
                    if (progress.get() == 100) {
                        open.accept(new Alert(Alert.AlertType.INFORMATION, "Done"));
                        if (!log.isEmpty()) {
                            Platform.runLater(() -> Platform.exitNestedEventLoop(this, null));
                        }
                    }
                }));
        target.set(100.0);
        Platform.enterNestedEventLoop(this);
    }
}
