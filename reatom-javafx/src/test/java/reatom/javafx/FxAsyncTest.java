package reatom.javafx;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.*;
import static reatom.core.testing.Testing.settle;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.javafx.FxDurations.*;
import static reatom.javafx.ReatomFx.runTask;
import static reatom.javafx.ReatomFx.takeEvent;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.async.AsyncAction;
import reatom.core.testing.VirtualClock;

@SuppressWarnings("FutureReturnValueIgnored")
class FxAsyncTest extends FxTestBase {
    private final VirtualClock clock = virtualClock();
    private final AsyncAction<Task<String>, String> run = asyncAction(task -> runTask(task), "run");

    private static Task<String> taskOf(Callable<String> ending) {
        return new Task<>() {
            @Override
            protected String call() throws Exception {
                updateProgress(1, 4);
                updateMessage("reading");
                sleep(Duration.seconds(1));
                updateProgress(0, 0);
                updateMessage("read");
                return ending.call();
            }
        };
    }

    /** On the FX thread, settling runs none of the tasks that workers have queued for it. */
    private static void settleWithEvents() {
        settle();
        nextEvent();
        settle();
    }

    @Test
    void aTaskGivesItsProgressMessageAndResult() {
        Task<String> task = taskOf(() -> "done");
        task.setOnSucceeded(event -> log.add("handler"));
        run.onFulfill((result, argument) -> log.add(result));
        run.call(task);
        settleWithEvents();
        assertThat(run.progress().get()).isEqualTo(0.25);
        assertThat(run.message().get()).isEqualTo("reading");
        clock.advance(ofSeconds(1));
        settleWithEvents();
        assertThat(run.message().get()).isEqualTo("read");
        assertThat(log).containsExactly("handler", "done");

        run.retry();
        settleWithEvents();
        assertThat(run.error().get()).hasMessageContaining("runs only once");
    }

    @Test
    void aTasksFailureIsTheRunsErrorAsItWasThrown() {
        IOException checked = new IOException("no disk");
        run.call(taskOf(() -> {
            throw checked;
        }));
        clock.advance(ofSeconds(1));
        settleWithEvents();
        assertThat(run.error().get()).isSameAs(checked);
        run.call(taskOf(() -> {
            throw new LinkageError("broken");
        }));
        clock.advance(ofSeconds(1));
        settleWithEvents();
        assertThat(run.error().get()).isInstanceOf(LinkageError.class);
    }

    @Test
    void anAbortCancelsTheTaskAndACancelledTaskAbortsTheRun() {
        for (boolean byTask : List.of(false, true)) {
            Task<String> task = taskOf(() -> "late");
            CompletableFuture<String> call = run.call(task);
            settleWithEvents();
            if (byTask) {
                task.cancel();
            } else {
                run.abort();
            }
            assertThat(task.getState()).isEqualTo(Worker.State.CANCELLED);
            // An interrupt is no wake-up that settling knows of.
            onWorker(() -> call.handle((value, error) -> true).join());
            assertThat(call).isCancelled();
            assertThat(run.error().get()).isNull();
        }
    }

    @Test
    void aTasksReportDoesNotMakeTheFxThreadWaitForTheContext() throws InterruptedException {
        class Reporting extends Task<String> {
            @Override
            protected String call() {
                sleep(Duration.seconds(1));
                return "done";
            }

            void say(String message) {
                updateMessage(message);
            }
        }
        Reporting task = new Reporting();
        run.call(task);
        settleWithEvents();
        Context context = Context.current();
        CompletableFuture<Boolean> held = new CompletableFuture<>();
        CompletableFuture<Boolean> reported =
                new CompletableFuture<Boolean>().completeOnTimeout(false, 10, TimeUnit.SECONDS);
        Thread holder = new Thread(() -> context.run(() -> Reatom.batch(() -> held.complete(true) && reported.join())));
        holder.start();
        held.join();
        task.say("busy");
        assertThat(reported.complete(true)).isTrue();
        holder.join();
        clock.advance(ofSeconds(1));
        settleWithEvents();
        assertThat(run.message().get()).isEqualTo("busy");
    }

    @Test
    void aTaskIsRefusedOnTheFxThread() {
        assertThatThrownBy(() -> runTask(taskOf(() -> ""))).hasMessageContaining("body of an async action");
    }

    @Test
    void workAwaitsTheFirstEventThatPasses() {
        Button button = new Button();
        Atom<Boolean> armed = atom(false);
        CompletableFuture<Object> source = asyncCommand(
                        () -> await(takeEvent(button, ActionEvent.ACTION, event -> armed.get()))
                                .getSource())
                .call();
        settleWithEvents();
        button.fire();
        settleWithEvents();
        assertThat(source).isNotDone();
        armed.set(true);
        button.fire();
        settleWithEvents();
        assertThat(source).isCompletedWithValue(button);
    }

    @Test
    void anAbortTakesTheHandlerOffItsTarget() {
        Button button = new Button();
        Scope view = Context.current().scope().child("view");
        CompletableFuture<ActionEvent> click = view.call(() -> takeEvent(button, ActionEvent.ACTION));

        view.abort("closed");
        assertThat(click).isCancelled();

        Object held = new Object();
        WeakReference<Object> waiter = new WeakReference<>(held);
        listenHolding(button, held).cancel(true);
        held = null;
        assertCollected(waiter);
        button.fire();
    }

    private static CompletableFuture<ActionEvent> listenHolding(Button button, Object held) {
        return takeEvent(button, ActionEvent.ACTION, held::equals);
    }

    @Test
    void bothKindsOfDurationWorkSideBySide() {
        AsyncAction<Integer, Integer> slow = asyncAction((Integer n) -> {
                    sleep(ofMillis(5));
                    await(delay(Duration.millis(5)));
                    return timeout(Duration.INDEFINITE, () -> n);
                })
                .extend(withDebounce(Duration.millis(90)))
                .extend(withThrottle(Duration.seconds(1)))
                .extend(withTimeout(Duration.minutes(1)));
        CompletableFuture<Integer> call = slow.call(7);
        clock.advance(ofMillis(99));
        assertThat(call).isNotDone();
        clock.advance(ofMillis(1));
        assertThat(call).isCompletedWithValue(7);

        resource(() -> log.add("polled"))
                .extend(withPolling(Duration.seconds(2)))
                .data()
                .subscribe(value -> {});
        clock.advance(ofSeconds(2));
        assertThat(log).hasSize(2);
        assertThat(toJavaDuration(Duration.millis(0.5))).hasNanos(500_000);
        assertThatThrownBy(() -> toJavaDuration(Duration.UNKNOWN)).hasMessageContaining("UNKNOWN");
    }
}
