package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Context;
import reatom.core.Dispatcher;
import reatom.core.Scope;
import reatom.javafx.FxTestBase;

/** Tasks that were queued before a dialog opened run inside it before the library's own task does. */
class NestedLoopTest extends FxTestBase {
    private final Atom<Integer> trigger = atom(0);
    private final Atom<Integer> count = atom(0);

    @BeforeEach
    void install() {
        FxThread.install();
    }

    /** Runs {@code body} inside this many event loops. */
    private static void inLoops(int depth, Runnable body) {
        if (depth == 0) {
            body.run();
            return;
        }
        Object key = new Object();
        Platform.runLater(() -> {
            try {
                inLoops(depth - 1, body);
            } finally {
                Platform.exitNestedEventLoop(key, null);
            }
        });
        Platform.enterNestedEventLoop(key);
    }

    @Test
    void anEarlierTaskIsNoPartOfTheEffectWhateverItsFirstCallAndHoweverManyDialogsAreOpen() {
        IntStream.range(0, 3).forEach(this::openDialogsBehindEarlierTasks);
    }

    private void openDialogsBehindEarlierTasks(int depth) {
        log.clear();
        Scope root = Context.current().scope();
        List<Runnable> firstCalls = List.of(
                count::get,
                () -> count.update(n -> n + 1),
                () -> log.add(Scope.current().equals(root) ? "root" : "stolen"),
                () -> effect(() -> log.add(Context.current().isHeldByCurrentThread() ? "effect" : "?")),
                action(() -> log.add(Scope.current().equals(root) ? "action" : "stolen")),
                () -> log.add(Context.current().isHeldByCurrentThread() ? "stolen" : "free"));
        inLoops(
                depth,
                () -> firstCalls.forEach(call -> {
                    Stage dialog = stageOf(new VBox());
                    nextEvent();
                    Platform.runLater(call);
                    Platform.runLater(dialog::close);
                    effect(() -> {
                        dialog.showAndWait();
                        trigger.get();
                    });
                }));
        assertThat(log).containsExactly("root", "effect", "action", "free");
        assertThat(List.of(count.isConnected(), trigger.isConnected())).containsExactly(false, true);
    }

    @Test
    void workThatAnEarlierTaskStartsOutlivesTheEffectsRun() {
        Stage dialog = stageOf(new VBox());
        List<Scope> saves = new ArrayList<>();
        effect(() -> {
            if (trigger.get() == 1) {
                dialog.showAndWait();
            }
        });
        nextEvent();
        Platform.runLater(() -> {
            dialog.close();
            saves.add(Scope.current().child("save"));
        });
        trigger.set(1);
        trigger.set(2);
        assertThat(saves).singleElement().matches(save -> !save.isAborted());
    }

    @Test
    void anEarlierTaskMayWriteAContextThatTheDialogsOpenerHasLeft() {
        Stage dialog = stageOf(new VBox());
        nextEvent();
        Platform.runLater(() -> {
            count.set(1);
            dialog.close();
        });
        try (Context other = Context.create()) {
            batch(() -> other.run(dialog::showAndWait));
            assertThat(List.of(count.get(), other.call(count))).containsExactly(1, 0);
        }
    }

    @Test
    void aBatchInsideADialogIsStillOneBatch() {
        count.onChange((value, previous) -> log.add(value));
        Command increment = action(() -> count.update(n -> n + 1));
        inLoops(
                2,
                () -> batch(() -> {
                    increment.run();
                    batch(increment);
                    Context.current().run(increment);
                    Scope.current().run(increment);
                }));
        assertThat(log).containsExactly(4);
    }

    @Test
    void aLongHandlerInsideADialogSeldomWalksTheStack() {
        int[] walks = {0};
        Dispatcher fx = new Dispatcher() {
            @Override
            public boolean canRunHere() {
                return true;
            }

            @Override
            public void post(Runnable task) {}

            @Override
            public boolean isEventThread() {
                return true;
            }

            @Override
            public boolean isNestedLoopRunning() {
                return true;
            }

            @Override
            public boolean runsEventLoop(String className, String methodName) {
                walks[0] += className.endsWith(".AtomUnit") ? 1 : 0;
                return false;
            }
        };
        Context.current().setDispatcher(fx);
        batch(() -> IntStream.range(0, 100_000).forEach(count::set));
        assertThat(walks[0]).isBetween(1, 10_000);
    }

    @Test
    void loopsAreStillToldApartAfterLongHandlers() {
        Runnable longHandler = () -> IntStream.range(0, 20_000).forEach(count::set);
        inLoops(1, () -> {
            Stage dialog = stageOf(new VBox());
            nextEvent();
            Platform.runLater(() -> {
                log.add(Context.current().isHeldByCurrentThread() ? "stolen" : "free");
                dialog.close();
                longHandler.run();
            });
            effect(() -> {
                longHandler.run();
                dialog.showAndWait();
                trigger.get();
            });
        });
        assertThat(log).containsExactly("free");
        assertThat(trigger.isConnected()).isTrue();
    }

    @Test
    void theWindowPaintsAndReadsWhileAWorkerHoldsTheContext() {
        Label label = boundLabel(count);
        inWindow(label);
        onWorker(() -> count.set(1));
        CompletableFuture<Void> holding = new CompletableFuture<>();
        CompletableFuture<Void> painted = new CompletableFuture<Void>().orTimeout(30, TimeUnit.SECONDS);
        CompletableFuture<Void> worker = CompletableFuture.runAsync(
                action(() -> {
                    count.set(2);
                    holding.complete(null);
                    painted.join();
                }),
                task -> new Thread(task).start());
        holding.join();
        Object key = new Object();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                log.add(count.get());
                if (log.size() == 3) {
                    stop();
                    Platform.runLater(() -> Platform.exitNestedEventLoop(key, null));
                }
            }
        }.start();
        Platform.enterNestedEventLoop(key);
        painted.complete(null);
        worker.join();
        nextEvent();
        assertThat(log).containsExactly(1, 1, 1);
        assertThat(label.getText()).isEqualTo("2");
    }
}
