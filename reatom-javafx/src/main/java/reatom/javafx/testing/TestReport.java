package reatom.javafx.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import reatom.core.Context;
import reatom.core.async.worker.AsyncFailures;
import reatom.core.async.worker.FailedWork;
import reatom.core.async.worker.OpenWork;
import reatom.core.async.worker.SharedThreads;
import reatom.core.async.worker.WorkerRuntime;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.JournalEntry;
import reatom.javafx.lifetime.FxThread;

/**
 * Records what happens in the context of one test, and tells it if the test fails. The test may have failed because the
 * context or the FX thread is stuck, so nothing here waits for either for long.
 */
final class TestReport {
    private static final int MOST_LINES = 20;
    private static final int PATIENCE_SECONDS = 5;
    private static final String NO_WINDOW =
            "none, because no window is showing. A binding updates only in a showing window, or under mount";

    private final AsyncFailures failures = AsyncFailures.current();
    private final WorkerRuntime runtime = WorkerRuntime.current();
    private final OpenWork openWork = OpenWork.current();
    private final Inspection inspection = new Inspection(Context.current());
    private volatile List<String> earlyScreenshots = List.of();

    /** Starts to record in the current context. */
    TestReport() {
        failures.keepAll();
        runtime.listTimers();
    }

    List<FailedWork> failures() {
        return failures.kept();
    }

    /** Adds the report as a suppressed exception, so that the failure keeps its class, its message and its IDE's diff. */
    void attachTo(Throwable failure, String testName, List<String> warnings, List<Throwable> errors) {
        if (Stream.of(failure.getSuppressed()).anyMatch(StateAtFailure.class::isInstance)) {
            return;
        }
        List<FailedWork> failed = failures();
        StringBuilder text = new StringBuilder("The state when the test failed");
        addSection(
                text,
                "Async failures",
                failed.stream()
                        .map(work -> work + (work.isObserved() ? "" : " (nothing looked at it)"))
                        .toList());
        addSection(
                text,
                "Errors of effects, hooks and bindings",
                errors.stream().map(Throwable::toString).toList());
        addSection(text, "Warnings", warnings);
        addSection(
                text,
                "Work that still runs or waits",
                Stream.concat(
                                openWork.names().stream().map(name -> name + " has not ended"),
                                runtime.workers().positions().stream())
                        .toList());
        addSection(text, "Timers that still wait", runtime.waitingTimers());
        addSection(text, "Last changes, oldest first", patiently(this::lastChanges, "a thread holds the context"));
        if (FxThread.hasStarted()) {
            List<String> screenshots = earlyScreenshots.isEmpty() ? screenshots(testName) : earlyScreenshots;
            addSection(text, "Screenshots", screenshots.isEmpty() ? List.of(NO_WINDOW) : screenshots);
        }
        StateAtFailure report = new StateAtFailure(text.toString());
        failed.stream()
                .filter(work -> !work.isObserved())
                .findFirst()
                .map(FailedWork::printableError)
                .filter(error -> !error.equals(failure))
                .ifPresent(report::initCause);
        failure.addSuppressed(report);
    }

    /** Takes the screenshots now, for a test that is going to fail after its windows have closed. */
    void takeScreenshots(String testName) {
        if (FxThread.hasStarted()) {
            earlyScreenshots = screenshots(testName);
        }
    }

    private static List<String> screenshots(String testName) {
        return FxThread.isHere()
                ? Screenshots.save(testName)
                : patiently(() -> onFxThread(() -> Screenshots.save(testName)), "the FX thread does not answer");
    }

    private List<String> lastChanges() {
        List<String> changes = new ArrayList<>(inspection.timeline("").stream()
                .filter(entry -> entry.kind().equals("change") && !entry.title().endsWith(".progress"))
                .limit(MOST_LINES)
                .map(TestReport::lineOf)
                .toList());
        Collections.reverse(changes);
        return changes;
    }

    private static String lineOf(JournalEntry change) {
        return change.summary() + (change.because().isEmpty() ? "" : " <- " + change.because());
    }

    private static void addSection(StringBuilder text, String title, List<String> lines) {
        text.append('\n').append(title).append(lines.isEmpty() ? ": none" : ":");
        lines.stream().limit(MOST_LINES).forEach(line -> text.append("\n  ").append(line.replace("\n", "\n    ")));
        if (lines.size() > MOST_LINES) {
            text.append("\n  and ").append(lines.size() - MOST_LINES).append(" more");
        }
    }

    private static List<String> onFxThread(Callable<List<String>> section)
            throws InterruptedException, ExecutionException {
        FutureTask<List<String>> task = new FutureTask<>(section);
        FxThread.later(task);
        return task.get();
    }

    private static List<String> patiently(Callable<List<String>> section, String whyNot) {
        FutureTask<List<String>> task = new FutureTask<>(section);
        SharedThreads.impersonal("reatom-test-report", task).start();
        // A test that has timed out was interrupted, and needs its report most.
        boolean interrupted = Thread.interrupted();
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException stuck) {
            return List.of("not known, because " + whyNot);
        } catch (ExecutionException | InterruptedException error) {
            interrupted |= error instanceof InterruptedException;
            return List.of("not known, because of " + error);
        } finally {
            task.cancel(true);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The report. It is an exception only because that is what every test runner prints. */
    private static final class StateAtFailure extends Exception {
        private static final long serialVersionUID = 1L;

        StateAtFailure(String text) {
            super(text);
            setStackTrace(new StackTraceElement[0]);
        }
    }
}
