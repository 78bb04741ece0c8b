package reatom.javafx.fxml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import reatom.core.Atom;
import reatom.javafx.FxTestBase;

/** JavaFX parses expressions. Whatever it makes of one, a load gives a live view or an error that names the file. */
@Timeout(60)
class ExpressionFuzzTest extends FxTestBase {
    private static final List<String> VALUES = List.of("controller.name", "controller.friend.name", "'a'", "1", "0.5");
    private static final List<String> NOISE = List.of(
            ".missing",
            " + null",
            "(",
            ")",
            "'",
            ".",
            "[",
            "]",
            "!",
            "-",
            "/ 0",
            "==",
            "&amp;&amp;",
            "\\",
            "1e999999999",
            "9999999999999999999",
            "\u00E9",
            " ",
            "}",
            "${");

    private final Random random = new Random(14);
    private final Atom<String> name = atom("Ann");

    @TempDir
    Path folder;

    @Test
    void anExpressionFollowsItsAtomsOrIsRefused() throws IOException {
        VBox window = inWindow(new Label());
        int loaded = 0;
        for (int i = 0; i < 300; i++) {
            StringBuilder expression = new StringBuilder("'' + " + sum(3));
            if (random.nextBoolean()) {
                expression.insert(random.nextInt(expression.length() + 1), NOISE.get(random.nextInt(NOISE.size())));
            }
            URL file = fileWith(expression.toString());
            Parent view;
            try {
                view = Fxml.load(file, new Controller(name));
            } catch (UncheckedIOException refusal) {
                assertThat(refusal).hasMessageStartingWith("Cannot load " + file);
                assertThat(name.isConnected()).as("%s", expression).isFalse();
                continue;
            }
            loaded++;
            window.getChildren().setAll(view);
            name.set("Name " + i);
            Label fresh = (Label) Fxml.load(file, new Controller(name));
            assertThat(((Label) view).getText()).as("%s", expression).isEqualTo(fresh.getText());
            window.getChildren().clear();
            nextEvent();
            assertThat(name.isConnected()).as("%s", expression).isFalse();
        }
        assertThat(loaded).isBetween(100, 290);
    }

    @Test
    void aLongExpressionLoadsAndAnEndlessOneIsRefused() throws IOException {
        Label label = (Label) Fxml.load(fileWith("controller.name" + " + 1".repeat(500)), new Controller(name));
        assertThat(label.getText()).hasSize(503);
        for (String endless : List.of("1" + " + 1".repeat(100_000), "controller" + ".friend".repeat(100_000))) {
            URL file = fileWith(endless);
            assertThatThrownBy(() -> Fxml.load(file, new Controller(name)))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContainingAll(file.toString(), "too deeply");
        }
    }

    private String sum(int depth) {
        return depth == 0 || random.nextInt(3) == 0
                ? VALUES.get(random.nextInt(VALUES.size()))
                : "('' + " + sum(depth - 1) + " + " + sum(depth - 1) + ")";
    }

    private URL fileWith(String expression) throws IOException {
        String source = "<?import javafx.scene.control.Label?><Label text=\"${" + expression + "}\"/>";
        return Files.writeString(folder.resolve("view.fxml"), source).toUri().toURL();
    }

    /** A greeting with no control of its own. */
    public static class Controller extends Greeting {
        Controller(Atom<String> name) {
            super(name);
            friend.set(new Greeting(name));
        }

        @Override
        void initialize() {}
    }
}
