package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Static initialisers and definitions must not take the lock: an action that touches the same class would hang with them. */
class DefiningTest {

    @Test
    void everyClassInitialisesAndEveryKindOfUnitIsDefinedWhileAnotherThreadHoldsTheContext(@TempDir Path folder)
            throws Exception {
        Path output = folder.resolve("output.txt");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dtestfx.headless=true",
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DefiningProgram.class.getName(),
                        folder.resolve("data").toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(child.waitFor(2, TimeUnit.MINUTES) && child.exitValue() == 0)
                    .as(Files.readString(output))
                    .isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(Files.readString(output)).containsPattern("Initialised \\d{3,} classes");
    }
}
