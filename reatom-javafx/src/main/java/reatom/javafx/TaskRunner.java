package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.async.Async;
import reatom.core.async.AsyncClock;
import reatom.javafx.lifetime.FxThread;

/** Runs a JavaFX task on the calling worker, as a part of the current run. */
final class TaskRunner<T extends @Nullable Object> {
    private static final Duration PAUSE = Duration.ofMillis(15);

    private final Task<T> task;
    private final Scope scope = Scope.current();
    private final ChangeListener<Object> reporter = (property, before, now) -> report();

    private volatile Report latest = new Report(-1, "");

    // Used on the FX thread only.
    private boolean listening;
    private boolean reportsLater;

    private TaskRunner(Task<T> task) {
        this.task = task;
    }

    static <T extends @Nullable Object> T run(Task<T> task) throws Exception {
        requireNonNull(task, "task");
        if (FxThread.install().isHeldByCurrentThread() || Platform.isFxApplicationThread()) {
            throw new IllegalStateException("runTask blocks until "
                    + task.getClass().getName() + " ends: call it in the body of an async action or a resource");
        }
        if (task.isDone()) {
            throw new IllegalStateException(task.getClass().getName()
                    + " has ended already, and a Task runs only once: make a new one in the work of "
                    + Scope.current());
        }
        return new TaskRunner<T>(task).runHere();
    }

    private T runHere() throws Exception {
        // Newer than the listener that interrupts this thread, so it goes first and the task ends as cancelled, not
        // failed.
        Disposable cancelling = scope.onAbort(() -> task.cancel(true));
        CompletableFuture<Optional<Throwable>> delivered = new CompletableFuture<>();
        try {
            FxThread.later(this::listen);
            task.run();
        } finally {
            cancelling.dispose();
            // Behind all that the task has queued: its last message, its state and its handlers.
            FxThread.later(() -> {
                listening = false;
                task.progressProperty().removeListener(reporter);
                task.messageProperty().removeListener(reporter);
                delivered.complete(Optional.ofNullable(task.getException()));
            });
        }
        if (task.isCancelled()) {
            scope.throwIfAborted();
            throw new AbortException(scope.toString(), "its task was cancelled");
        }
        Throwable thrown = Async.await(delivered).orElse(null);
        Reatom.batch(() -> send(latest));
        // A task wraps an Error for its future, but not for its property.
        if (thrown instanceof Error error) {
            throw error;
        }
        try {
            return task.get();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof Exception cause ? cause : failure;
        }
    }

    private void listen() {
        listening = true;
        task.progressProperty().addListener(reporter);
        task.messageProperty().addListener(reporter);
        report();
    }

    /** Runs on the FX thread, which must go on painting while a worker holds the context. */
    private void report() {
        Report now = new Report(task.getProgress(), task.getMessage());
        latest = now;
        if (!scope.isAborted() && !scope.context().tryBatch(() -> send(now)) && !reportsLater) {
            reportsLater = true;
            AsyncClock.system()
                    .schedule(
                            PAUSE,
                            () -> FxThread.later(() -> {
                                reportsLater = false;
                                if (listening) {
                                    report();
                                }
                            }));
        }
    }

    /** Needs the context held. What a task says after the abort of its run concerns nobody. */
    private void send(Report report) {
        if (!scope.isAborted()) {
            scope.run(() -> {
                // No work of no total is NaN.
                Async.reportProgress(report.progress() >= 0 ? Math.min(1, report.progress()) : -1);
                Async.reportMessage(Objects.requireNonNullElse(report.message(), ""));
            });
        }
    }

    private record Report(double progress, @Nullable String message) {}
}
