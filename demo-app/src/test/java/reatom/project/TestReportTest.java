package reatom.project;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.core.async.Async.*;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.AssertionFailedError;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.framework.junit5.Start;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.core.async.AsyncCommand;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;
import reatom.core.check.Place;
import reatom.core.testing.Testing;
import reatom.core.testing.VirtualClock;
import reatom.javafx.testing.ReatomExtension;
import reatom.javafx.testing.StrictChecks;

/** Runs sample tests under ReatomExtension, and reads how they end. */
class TestReportTest {
    private static final String WHILE_LAUNCHED = "reatom.project.TestReportTest#isLaunching";
    private static final Atom<Integer> COUNT = atom(0, "count");
    private static volatile boolean launching;

    private final Logger logger = Logger.getLogger("reatom");
    private final List<String> printed = new CopyOnWriteArrayList<>();
    private final Map<String, Throwable> failures = new ConcurrentHashMap<>();
    private final List<String> passed = new CopyOnWriteArrayList<>();

    static boolean isLaunching() {
        return launching;
    }

    @BeforeEach
    void capture() {
        launching = true;
        logger.setFilter(record -> !printed.add(record.getMessage()));
    }

    @AfterEach
    void stopCapturing() {
        launching = false;
        logger.setFilter(null);
        System.clearProperty("reatom.screenshots");
    }

    private void launch(Class<?> sample, Map<String, String> settings) {
        TestExecutionListener listener = new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                String name = test.getDisplayName().replaceAll("\\(.*", "");
                result.getThrowable().ifPresent(failure -> failures.put(name, failure));
                if (test.isTest() && result.getThrowable().isEmpty()) {
                    passed.add(name);
                }
            }
        };
        LauncherFactory.create()
                .execute(
                        request()
                                .selectors(selectClass(sample))
                                .configurationParameters(settings)
                                .build(),
                        listener);
    }

    private String traceOf(String test) {
        StringWriter trace = new StringWriter();
        failures.get(test).printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    private static AsyncCommand<Void> failingSave() {
        return asyncCommand(
                () -> {
                    if (COUNT.get() >= 0) {
                        throw new IOException("The disk is full");
                    }
                },
                "save");
    }

    @EnabledIf(WHILE_LAUNCHED)
    @ExtendWith({ReatomExtension.class, ApplicationExtension.class})
    static class Failing {
        @Start
        void start(Stage stage) {
            Pane pane = new Pane();
            pane.setStyle("-fx-background-color: #ff8000");
            stage.setScene(new Scene(pane, 60, 40));
            stage.show();
        }

        @Test
        void fails(VirtualClock clock) {
            Atom<String> password = atom("", "password");
            Wiring.markSecret(password);
            password.set("hunter2");
            COUNT.set(7);
            failingSave().run();
            asyncCommand(() -> "found", "search")
                    .extend(withDebounce(ofMillis(300)))
                    .run();
            asyncCommand(() -> await(new CompletableFuture<String>()), "upload").run();
            settle();
            assertEquals(8, COUNT.get());
        }
    }

    @Test
    void aFailureKeepsItsClassAndCarriesTheReport(@TempDir Path folder) {
        System.setProperty("reatom.screenshots", folder.toString());
        launch(Failing.class, Map.of());
        assertThat(failures.get("fails"))
                .isInstanceOf(AssertionFailedError.class)
                .hasMessage("expected: <8> but was: <7>");
        assertThat(failures.get("fails").getSuppressed()).hasSize(1);
        String report = traceOf("fails");
        assertThat(report)
                .contains("save, called at TestReportTest.java:", "The disk is full (nothing looked at it)")
                .contains("search has not ended", "upload is at TestReportTest.java:", "search has a timer of 300 ms")
                .contains("count = 7 (was 0)", "password = <secret>")
                .doesNotContain("hunter2");
        String path = report.lines()
                .filter(line -> line.endsWith(".png"))
                .findFirst()
                .orElseThrow()
                .strip();
        Image screenshot = new Image(Path.of(path).toUri().toString());
        assertThat(Path.of(path)).hasParent(folder);
        assertThat(screenshot.getWidth()).isEqualTo(60);
        assertThat(screenshot.getPixelReader().getColor(30, 20)).isEqualTo(Color.web("#ff8000"));
    }

    @EnabledIf(WHILE_LAUNCHED)
    @ExtendWith({ReatomExtension.class, ApplicationExtension.class})
    static class FailingAtTheEnd {
        private Stage stage;

        @Start
        void start(Stage given) {
            stage = given;
            stage.setScene(new Scene(new Pane(), 60, 40));
            stage.show();
        }

        @Test
        void effectThrows() {
            effect(() -> {
                if (COUNT.get() == 1) {
                    throw new IllegalStateException("one");
                }
            });
            COUNT.set(1);
            settle();
        }

        @Test
        @StrictChecks
        void strict() {
            failingSave().run();
            settle();
        }

        @Test
        void lenient() {
            failingSave().run();
            settle();
        }

        @Test
        void showsNothing(FxRobot robot) {
            robot.interact(stage::hide);
            fail("on purpose");
        }
    }

    @Test
    void aTestThatFailsAfterItsWindowHasClosedStillHasItsErrorAndItsScreenshot(@TempDir Path folder) {
        System.setProperty("reatom.screenshots", folder.toString());
        launch(FailingAtTheEnd.class, Map.of());
        assertThat(traceOf("effectThrows")).contains("bindings:\n  java.lang.IllegalStateException: one", ".png");
        assertThat(traceOf("strict")).contains(".png");
        assertThat(traceOf("showsNothing")).contains("no window is showing");
        assertThat(folder).isDirectoryNotContaining("glob:**lenient*");
    }

    @EnabledIf(WHILE_LAUNCHED)
    @ExtendWith(ReatomExtension.class)
    static class Careless {
        @Test
        void dropsAFailure() {
            failingSave().run();
            settle();
        }

        @Test
        void drawsAWarning() {
            Checks.report(Mistake.BLOCKING, Place.ofCaller(), "It blocks.", "Do not.");
        }

        @Test
        void looksAtTheFailureInTheEnd() {
            AsyncCommand<Void> save = failingSave();
            save.run();
            settle();
            assertThat(save.error().get()).hasMessage("The disk is full");
        }
    }

    @EnabledIf(WHILE_LAUNCHED)
    @StrictChecks
    static class Strict extends Careless {
        @Nested
        class Inside {
            @Test
            void endsBeforeItsFailure() {
                failingSave().run();
            }
        }
    }

    @Test
    void warningsArePrintedAndFailOnlyAStrictTest() {
        launch(Careless.class, Map.of());
        assertThat(failures).isEmpty();
        assertThat(passed).hasSize(3);
        assertThat(printed).anyMatch(line -> line.startsWith("It blocks.")).anyMatch(line -> line.startsWith("save,"));

        launch(Strict.class, Map.of());
        assertThat(failures).containsOnlyKeys("dropsAFailure", "drawsAWarning", "endsBeforeItsFailure");
        assertThat(failures.get("dropsAFailure"))
                .hasMessageContaining("save, called at")
                .hasCauseInstanceOf(IOException.class);
        assertThat(failures.get("drawsAWarning")).hasMessageContaining("It blocks.");
    }

    @EnabledIf(WHILE_LAUNCHED)
    @ExtendWith(ReatomExtension.class)
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class SharedInstance {
        private final Atom<String> name = atom("");
        private final Atom<String> neverWritten = atom("Ada");

        {
            name.set(neverWritten.get());
        }

        @BeforeAll
        void once() {
            name.set("Bob");
        }

        @Test
        void lenient() {
            assertEquals("", name.get());
        }

        @Test
        @StrictChecks
        void strict() {
            assertEquals("", name.get());
        }
    }

    @Test
    void aWriteThatNoTestWillSeeIsWarnedOf() {
        launch(SharedInstance.class, Map.of());
        assertThat(printed)
                .hasSize(2)
                .allMatch(line -> line.startsWith("No test will see the write at TestReportTest.java:"));
        assertThat(passed).containsExactly("lenient");
        assertThat(failures.get("strict")).hasMessageContaining("@BeforeEach");
    }

    @EnabledIf(WHILE_LAUNCHED)
    @ExtendWith(ReatomExtension.class)
    static class Overlapping {
        private static final CyclicBarrier BOTH = new CyclicBarrier(2);

        @Test
        void lenient() throws Exception {
            BOTH.await(30, TimeUnit.SECONDS);
        }

        @Test
        @StrictChecks
        void strict() throws Exception {
            BOTH.await(30, TimeUnit.SECONDS);
        }
    }

    @Test
    void parallelUseIsDetected() {
        String prefix = "junit.jupiter.execution.parallel.";
        launch(
                Overlapping.class,
                Map.of(
                        prefix + "enabled",
                        "true",
                        prefix + "mode.default",
                        "concurrent",
                        prefix + "config.strategy",
                        "fixed",
                        prefix + "config.fixed.parallelism",
                        "3"));
        assertThat(printed).isNotEmpty().allMatch(line -> line.contains("running at the same time"));
        assertThat(passed).containsExactly("lenient");
        assertThat(failures.get("strict")).hasMessageContaining("@ResourceLock");
    }

    @EnabledIf(WHILE_LAUNCHED)
    @ExtendWith(ReatomExtension.class)
    static class Dynamic {
        @TestFactory
        List<DynamicTest> steps() {
            return List.of(
                    dynamicTest("writes", () -> COUNT.set(3)),
                    dynamicTest("sees the write", () -> assertEquals(3, COUNT.get())),
                    dynamicTest("fails", () -> fail("on purpose")));
        }
    }

    @Test
    void theDynamicTestsOfAFactoryShareItsContextAndGetAReport() {
        launch(Dynamic.class, Map.of());
        assertThat(passed).containsExactly("writes", "sees the write");
        assertThat(traceOf("fails")).contains("count = 3 (was 0)");
    }

    @EnabledIf(WHILE_LAUNCHED)
    @ExtendWith(ReatomExtension.class)
    static class Blocked {
        @Test
        void settles() {
            CompletableFuture<String> reply = new CompletableFuture<>();
            asyncCommand(() -> reply.get(), "load").run();
            while (reply.getNumberOfDependents() == 0) {
                Thread.onSpinWait();
            }
            Testing.settle(ofMillis(50));
        }
    }

    @Test
    void settlingExplainsABlockedFuture() {
        launch(Blocked.class, Map.of());
        assertThat(failures.get("settles"))
                .hasMessageContaining("load is blocked in Future.get at TestReportTest.java:")
                .hasMessageContaining("await(future)");
    }
}
