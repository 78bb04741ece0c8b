package reatom.javafx.testing;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.async.AsyncRuntime;
import reatom.core.async.worker.FailedWork;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;
import reatom.javafx.lifetime.FxThread;

/** The context of one test, with the errors that reached its handler and the warnings that it drew. */
@SuppressWarnings("deprecation") // Before 5.13, JUnit closes only a CloseableResource.
final class TestContext implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    private static final Duration WAIT_FOR_FAILURES = Duration.ofSeconds(2);
    private static final Set<TestContext> OPEN = ConcurrentHashMap.newKeySet();
    private static final String PARALLEL = "Two tests that use ReatomExtension are running at the same time. A test's"
            + " context is the default on every thread, so they read and write each other's state.\nGive these test classes"
            + " the same @ResourceLock, or turn parallel execution off. See docs/testing.md#what-tests-share";

    private final Thread thread = Thread.currentThread();
    private final Context context = Context.create();
    private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
    private final Queue<Throwable> uncheckedErrors = new ConcurrentLinkedQueue<>();
    private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
    private final Runnable turnChecksOff = Checks.turnOn();
    private final Runnable stopListening;
    private final TestReport report;
    private final Disposable asDefault;

    TestContext() {
        context.setErrorHandler(error -> {
            errors.add(error);
            uncheckedErrors.add(error);
        });
        context.run(FxThread::install);
        report = context.call(TestReport::new);
        Checks.forget();
        stopListening = Checks.listen(finding -> {
            // Such a failure is judged at the end, because the test may still look at it.
            if (finding.mistake() != Mistake.UNOBSERVED_FAILURE) {
                warnings.add(finding.message());
            }
        });
        detectParallelUse();
        asDefault = context.makeDefault();
    }

    /** Adds a warning that was printed before this test began. */
    void addWarning(String warning) {
        warnings.add(warning);
    }

    /** Lets the effects that wait for the FX thread run, and throws if anything has failed since the last check. */
    void check() {
        FxThreadWaits.run(() -> {});
        Throwable first = uncheckedErrors.poll();
        if (first != null) {
            AssertionError failure = new AssertionError("An effect, a hook or a binding threw " + first, first);
            for (Throwable other = uncheckedErrors.poll(); other != null; other = uncheckedErrors.poll()) {
                failure.addSuppressed(other);
            }
            throw failure;
        }
    }

    /** Throws if the test has drawn a warning, or has left a failure unobserved. */
    void checkStrictly() throws InterruptedException {
        try {
            if (!context.isClosed()) {
                context.call(AsyncRuntime::current).awaitIdle(WAIT_FOR_FAILURES);
            }
        } catch (TimeoutException stillWorking) {
            // Work that outlasts its test is aborted, which is no mistake.
        }
        List<FailedWork> unobserved = unobservedFailures();
        List<String> found = Stream.concat(
                        warnings.stream(),
                        unobserved.stream().map(failure -> failure + ", and nothing looked at that."))
                .toList();
        if (!found.isEmpty()) {
            throw new AssertionError(
                    "This test has @StrictChecks, and drew these warnings:\n" + String.join("\n", found),
                    unobserved.isEmpty() ? null : unobserved.get(0).printableError());
        }
    }

    private List<FailedWork> unobservedFailures() {
        return report.failures().stream()
                .filter(failure -> !failure.isObserved())
                .toList();
    }

    /** Takes screenshots if the checks at the end of the test would fail it as things stand. */
    void prepareReport(String testName, boolean isStrict) {
        if (!errors.isEmpty()
                || (isStrict && !(warnings.isEmpty() && unobservedFailures().isEmpty()))) {
            report.takeScreenshots(testName);
        }
    }

    /** Adds to {@code failure} what this context knows, with screenshots whose names start with {@code testName}. */
    void explain(Throwable failure, String testName) {
        report.attachTo(failure, testName, List.copyOf(warnings), List.copyOf(errors));
    }

    @Override
    public void close() {
        try {
            // Cleanups may touch nodes.
            FxThreadWaits.run(context::close);
            check();
        } finally {
            asDefault.dispose();
            OPEN.remove(this);
            stopListening.run();
            turnChecksOff.run();
        }
    }

    private void detectParallelUse() {
        OPEN.add(this);
        List<TestContext> others =
                OPEN.stream().filter(other -> other.thread != thread).toList();
        if (!others.isEmpty()) {
            System.getLogger("reatom").log(System.Logger.Level.WARNING, PARALLEL);
            Stream.concat(others.stream(), Stream.of(this))
                    .filter(test -> !test.warnings.contains(PARALLEL))
                    .forEach(test -> test.addWarning(PARALLEL));
        }
    }
}
