package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.toProperty;

import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.javafx.FxTestBase;

class FxThreadTest extends FxTestBase {
    private final Atom<Integer> count = atom(0, "count");

    @Test
    void aFloodOfWritesIsDeliveredOnceOnTheFxThread() {
        toProperty(count).addListener((property, was, is) -> log.add(is + " " + Platform.isFxApplicationThread()));
        onWorker(() -> IntStream.rangeClosed(1, 100_000).forEach(count::set));
        assertThat(log).isEmpty();
        nextEvent();
        assertThat(log).containsExactly("100000 true");
    }

    @Test
    void aWorkerMayBindANodeThatIsShowing() {
        Label label = new Label();
        inWindow(label);
        onWorker(() -> bind(label, Label::textProperty, () -> "fx " + Platform.isFxApplicationThread()));
        nextEvent();
        assertThat(label.getText()).isEqualTo("fx true");
    }

    @Test
    void aWorkersEffectsDoNotRunInsideAPulse() {
        count.onChange((is, was) -> log.add(Platform.canStartNestedEventLoop()));
        Object key = new Object();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                onWorker(() -> count.set(1));
                log.add(count.get());
                Platform.runLater(() -> Platform.exitNestedEventLoop(key, null));
            }
        }.start();
        Platform.enterNestedEventLoop(key);
        nextEvent();
        assertThat(log).containsExactly(1, true);
    }

    /** Opens a dialog in which both a worker and a handler write, and logs what its label showed. */
    private void askInDialog() {
        Label label = boundLabel(count);
        Stage dialog = stageOf(new VBox(label));
        Thread worker = new Thread(() -> {
            count.set(10);
            Platform.runLater(() -> {
                log.add(label.getText());
                dialog.close();
                count.set(11);
                log.add(Context.current().isHeldByCurrentThread());
            });
        });
        dialog.setOnShown(event -> worker.start());
        dialog.showAndWait();
    }

    @Test
    void anActionMayOpenAModalDialogAndIsABatchAgainAfterIt() {
        count.onChange((is, was) -> log.add(is));
        action(() -> {
                    count.set(1);
                    askInDialog();
                    count.set(12);
                    count.set(13);
                })
                .run();
        assertThat(log).containsExactly(1, 10, "10", 11, false, 13);
    }

    @Test
    void anEffectMayOpenAModalDialogAndKeepsItsOwnDependencies() {
        Atom<Boolean> asking = atom(false);
        effect(() -> {
            if (asking.get()) {
                askInDialog();
            }
        });
        asking.set(true);
        count.set(20);
        assertThat(log).containsExactly("10", false);
    }

    @Test
    void aDialogInsideATransactionIsAnError() {
        Stage dialog = stageOf(new VBox());
        assertThatThrownBy(() -> transaction(() -> {
                    count.set(1);
                    Platform.runLater(dialog::close);
                    dialog.showAndWait();
                }))
                .hasMessageContaining("inside a transaction");
        assertThat(count.get()).isZero();
    }
}
