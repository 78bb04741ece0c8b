package reatom.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reatom.core.persist.Persist;

class FlagsTest {
    @Test
    void withNoFlagsItStartsAtHomeInTheUsualFolder() {
        assertThat(Flags.parse(List.of())).isEqualTo(new Flags(Persist.dataFolder("reatom-demo"), "/", null, true));
    }

    @Test
    void aValueMayHoldAnEqualsSignOrASpace() {
        List<String> flags =
                List.of("--open=/todos?filter=active", "--data-dir=my data", "--issues-url=http://localhost:1/s");
        assertThat(Flags.parse(flags))
                .isEqualTo(new Flags(
                        Path.of("my data"), "/todos?filter=active", URI.create("http://localhost:1/s"), true));
    }

    @Test
    void aValueMayFollowAfterASpace() {
        assertThat(Flags.parse(List.of("--data-dir", "my data", "--open", "/todos?filter=active")))
                .isEqualTo(new Flags(Path.of("my data"), "/todos?filter=active", null, true));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Flags.parse(List.of("--data-dir", "--open=/todos")))
                .withMessage("--data-dir needs a value");
    }

    @Test
    void theChecksCanBeLeftOff() {
        assertThat(Flags.parse(List.of("--no-checks", "--open=/todos")))
                .isEqualTo(new Flags(Persist.dataFolder("reatom-demo"), "/todos", null, false));
    }

    @Test
    void helpAndTheProjectsVersionNeedNoWindow() throws IOException {
        assertThat(List.of(printedBy("-h"), printedBy("--help"))).containsOnly(Flags.HELP);
        assertThat(printedBy("--version")).isEqualToIgnoringNewLines("reatom-demo " + Flags.VERSION);
        assertThat(Files.readString(Path.of("pom.xml"))).contains("<version>" + Flags.VERSION + "</version>");
    }

    @ParameterizedTest
    @CsvSource({
        "--datadir=x, Unknown flag --datadir=x",
        "--data-dir, --data-dir needs a value",
        "--open=, --open needs a value",
        "--issues-url=file:/x, needs an http or https URL",
        "--issues-url=http://localhost:99999/s, needs an http or https URL",
        "--issues-url=a b, needs an http or https URL"
    })
    void aMistakeIsNamed(String flag, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Flags.parse(List.of(flag)))
                .withMessageContaining(message);
    }

    private static String printedBy(String flag) {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Main.main(new String[] {flag});
        } finally {
            System.setOut(console);
        }
        return printed.toString(UTF_8);
    }
}
