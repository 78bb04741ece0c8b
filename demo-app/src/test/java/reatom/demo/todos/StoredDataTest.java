package reatom.demo.todos;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.persist.Persist.storageErrors;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import reatom.demo.todos.Details.Priority;
import reatom.demo.todos.Details.Subtask;

class StoredDataTest extends TodosTestBase {
    /** Copies a folder that the demo wrote. Users have such folders, so these files never change. */
    private void install(String name) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/reatom/demo", name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    @Test
    void aFolderOfTheFirstReleaseOpensWhole() throws IOException {
        install("data-0.1.0");
        start("/todos");
        logIn("ada", PASSWORD);

        Details details = new Details(
                LocalDate.of(2027, 3, 4),
                Priority.LOW,
                new BigDecimal("0.250"),
                "one\ntwo",
                List.of(new Subtask("Book", true)));
        assertThat(model().todos.get())
                .map(Todo::save)
                .containsExactly(
                        new Todo.Saved("Café \"Zoë\" 日本 😀", false, details),
                        new Todo.Saved("Pay C:\\rent", true, null));
        assertThat(Application.getUserAgentStylesheet()).contains("primer-dark");
        assertThat(this.<Label>find("Ada").getFont().getSize()).isEqualTo(16);
        assertThat(List.of(stage.getX(), stage.getWidth())).containsExactly(90.0, 1000.0);
        add("Jam");
        storage.flush();
        assertThat(storageErrors().get()).isEmpty();

        afterRestart("/todos", () -> {
            logIn("bob", PASSWORD);
            assertThat(titles()).containsExactly("Tea");
        });
    }

    @Test
    void aFolderOfFormat1OpensWhole() throws IOException {
        install("data-format-1");
        start("/todos");
        logIn("ada", PASSWORD);

        Details trip = new Details(
                LocalDate.of(2027, 1, 15),
                Priority.HIGH,
                new BigDecimal("2.5"),
                "Ask about trains",
                List.of(new Subtask("Flights", true), new Subtask("Hotel", false), new Subtask("Museum", false)));
        assertThat(model().todos.get())
                .map(Todo::save)
                .containsExactly(
                        new Todo.Saved("Send the invoice", false, null),
                        new Todo.Saved("Buy oat milk", false, null),
                        new Todo.Saved("Book the dentist", true, null),
                        new Todo.Saved("Plan the trip to Lisbon", false, trip),
                        new Todo.Saved("Water the plants", false, null));
        assertThat(Application.getUserAgentStylesheet()).contains("primer-dark");
        assertThat(this.<Label>find("Ada").getFont().getSize()).isEqualTo(15);
        assertThat(stage.getX()).isEqualTo(70);
    }

    @Test
    void todosOutlastARestartAndTheirUndoHistoryDoesNot() {
        startSignedIn("/todos");
        add("tea", "jam");
        tick("tea");
        afterRestart("/todos?filter=active", () -> {
            logIn("ada", PASSWORD);
            assertThat(titles()).containsExactly("jam");
            assertThat(model().completed.get()).isOne();
            assertThat(model().history.canUndo().get()).isFalse();
        });
    }
}
