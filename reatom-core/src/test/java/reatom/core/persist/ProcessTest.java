package reatom.core.persist;

import static java.io.File.pathSeparator;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.ObjectMapper;

class ProcessTest extends PersistTestBase {
    static final String WITHOUT_JACKSON = pathOf(Persist.class, Nullable.class);
    static final String WITH_JACKSON =
            WITHOUT_JACKSON + pathSeparator + pathOf(ObjectMapper.class, JsonParser.class, JsonProperty.class);

    static String pathOf(Class<?>... types) {
        return Stream.of(types)
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().toString())
                .map(location -> Path.of(URI.create(location)).toString())
                .collect(joining(pathSeparator));
    }

    Process java(String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        closing(() -> process.destroyForcibly().waitFor());
        return process;
    }

    Process child(String libraries, String mode) throws IOException {
        String path = libraries + pathSeparator + pathOf(ChildProgram.class);
        return java("-cp", path, ChildProgram.class.getName(), mode, folder.toString());
    }

    static String output(Process process) throws Exception {
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return text;
    }

    @ParameterizedTest
    @ValueSource(strings = {"return", "exit", "hook"})
    void aNormalExitLosesNothing(String mode) throws Exception {
        assertThat(output(child(WITH_JACKSON, mode))).isEmpty();
        assertThat(ChildProgram.numbers(open()).get()).containsExactly(42);
    }

    @Test
    void afterAKillTheFolderReopensWithAWholeValue() throws Exception {
        Path draft = folder.resolve("numbers.json.tmp");
        for (int round = 0; round < 4; round++) {
            Process process = child(WITH_JACKSON, "loop");
            BufferedReader progress = process.inputReader(UTF_8);
            int flushed = Integer.parseInt(progress.readLine());
            assertThatThrownBy(() -> JsonFileStorage.open(folder)).hasMessageContaining("another running program");
            // Every other kill comes in the middle of a write.
            while (round % 2 == 0 && process.isAlive() && !Files.exists(draft)) {
                Thread.onSpinWait();
            }
            process.destroyForcibly().waitFor();
            try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
                List<Integer> numbers = ChildProgram.numbers(storage).get();
                assertThat(numbers).hasSize(ChildProgram.ROWS).containsOnly(numbers.get(0));
                assertThat(numbers.get(0)).isGreaterThanOrEqualTo(flushed);
            }
        }
    }

    @Test
    void aSecondProcessIsRefusedAlsoAfterASecondOpenHere() throws Exception {
        open();
        assertThatThrownBy(() -> JsonFileStorage.open(folder)).hasMessageContaining("already open");
        assertThat(output(child(WITH_JACKSON, "return"))).contains("is in use by another running program");
        assertThat(fileNames()).isEmpty();
    }

    @Test
    void withoutJacksonMemoryWorksAndFilesSayWhatToAdd() throws Exception {
        assertThat(output(child(WITHOUT_JACKSON, "return")).lines().findFirst().orElseThrow())
                .contains("tools.jackson.core:jackson-databind");
    }

    @Test
    void aRecordOfAUsersModuleIsStoredOnceItsPackageIsOpen(@TempDir Path work) throws Exception {
        Path main = Files.writeString(work.resolve("Main.java"), """
                package app;
                import reatom.core.*;
                import reatom.core.persist.*;
                public class Main {
                    record Size(int width) {}
                    public static void main(String[] args) {
                        var entries = java.util.List.of(new reatom.core.async.CacheEntry<>("a", 1, 0));
                        StoredRecord.fromJson(StoredRecord.of(entries).toJson()).dataAs(DataType.cacheOf(String.class, Integer.class));
                        for (int run = 0; run < 2; run++) {
                            try (var storage = JsonFileStorage.open(java.nio.file.Path.of(args[0]))) {
                                var size = Reatom.atom(new Size(1)).extend(Persist.withPersist(storage, "size", Size.class));
                                System.out.println(size.get());
                                size.set(new Size(2));
                            }
                        }
                    }
                }""");
        Path module = Files.writeString(
                work.resolve("module-info.java"),
                "module app { requires reatom.core; requires tools.jackson.databind; }");
        String out = work.resolve("out").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-p", WITH_JACKSON, "-d", out, main.toString(), module.toString()))
                .isZero();
        String path = WITH_JACKSON + pathSeparator + out;
        String opens = "--add-opens=app/app=tools.jackson.databind";
        assertThat(output(java("-p", path, opens, "-m", "app/app.Main", folder.toString()))
                        .lines())
                .containsExactly("Size[width=1]", "Size[width=2]");

        assertThat(output(java("-p", path, "-m", "app/app.Main", folder.toString())))
                .contains("Could not load \"size\": Jackson may not see the class", "opens the.package to");
        assertThat(folder.resolve("size.json+aside1")).content().contains("\"width\": 2");
    }
}
