package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs real deadlocks in child processes, side by side since each takes five seconds to be named. */
class HangsTest {
    private static Child deadlocks;
    private static Child exit;

    @BeforeAll
    static void start() throws IOException {
        deadlocks = new Child("deadlocks");
        exit = new Child("exit");
    }

    @AfterAll
    static void stop() {
        deadlocks.process.destroyForcibly();
        exit.process.destroyForcibly();
    }

    @Test
    void eachDeadlockGetsOneWarningThatKeepsNoJvmAlive() throws Exception {
        deadlocks.readUntil(text -> text.split("Possible deadlock").length > 5);
        String output = deadlocks.readToTheEnd();
        List<String> warnings =
                Stream.of(output.split("Possible deadlock")).skip(1).toList();
        assertThat(warnings)
                .satisfiesExactlyInAnyOrder(
                        text -> assertThat(text)
                                .contains(
                                        "\"caller\" (BLOCKED) holds the context, running signIn",
                                        "\"service\"",
                                        "HangingProgram.lambda$synchronizedService"),
                        text -> assertThat(text)
                                .contains("\"east\"", "\"west\"", "running copyAcross, and waits for context"),
                        text -> assertThat(text).contains("\"events\"", "running awaitTask", "Queued work"),
                        text -> assertThat(text).contains("\"joiner\"", "running saveAll", "Queued work"),
                        text -> assertThat(text).contains("running touchClass", "\"initialiser\"", "<clinit>"));
        assertThat(output)
                .contains("JVM: service waits for caller", "JVM: east waits for west", "JVM: west waits for east")
                .doesNotContain(HangingProgram.SECRET, "slowButAlone");
    }

    @Test
    void aShutdownHookReadsWhileAnActionExitsAndOneThatWritesIsNamed() throws IOException {
        assertThat(exit.readUntil(text -> text.contains("\"writing hook\""))).contains("hook read 1", "running quit");
    }

    @Test
    void aParallelStreamInAComputedFinishesAndIsWarnedOfOnce() throws Exception {
        assertThat(new Child("parallel").readToTheEnd())
                .containsSubsequence(
                        "in an action 2", "factor was read by a fork-join worker while total", "total 6", "total 8")
                .containsOnlyOnce("fork-join worker");
    }

    @Test
    void aParallelStreamInAnotherContextIsWarnedOfToo() throws Exception {
        assertThat(new Child("parallelInContext").readToTheEnd())
                .containsOnlyOnce("factor was read by a fork-join worker while total");
    }

    /** A run of {@link HangingProgram} that is ended after a minute. */
    private static final class Child {
        final Process process;
        private final BufferedReader output;
        private final StringBuilder text = new StringBuilder();

        Child(String mode) throws IOException {
            process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            HangingProgram.class.getName(),
                            mode)
                    .redirectErrorStream(true)
                    .start();
            output = process.inputReader();
            CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(process.toHandle()::destroyForcibly);
        }

        String readUntil(Predicate<String> enough) throws IOException {
            for (String line; !enough.test(text.toString()) && (line = output.readLine()) != null; ) {
                text.append(line).append('\n');
            }
            return text.toString();
        }

        /** Lets the main method return, after which the JVM must end by itself. */
        String readToTheEnd() throws IOException, InterruptedException {
            process.getOutputStream().close();
            String all = readUntil(never -> false);
            assertThat(process.waitFor()).as(all).isZero();
            return all;
        }
    }
}
