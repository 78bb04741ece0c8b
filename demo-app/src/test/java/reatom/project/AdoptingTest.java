package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testfx.util.WaitForAsyncUtils.asyncFx;
import static org.testfx.util.WaitForAsyncUtils.waitFor;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import reatom.demo.NoWarnings;
import reatom.javafx.testing.ReatomExtension;

/** Uses the screen of docs/adopting.md in the same way before the first step and after each. */
@ExtendWith(ReatomExtension.class)
@ExtendWith(NoWarnings.class)
class AdoptingTest {
    private final FxRobot robot = new FxRobot();
    private volatile CompletableFuture<List<String>> lines = new CompletableFuture<>();
    private Stage stage;

    static IntStream steps() throws IOException {
        return IntStream.rangeClosed(0, AdoptingSteps.count());
    }

    @AfterEach
    void close() throws Exception {
        FxToolkit.cleanupStages();
    }

    @ParameterizedTest(name = "after step {0}")
    @MethodSource("steps")
    void theScreenWorks(int step, @TempDir Path folder) throws Exception {
        AdoptingSteps.build(step, folder);
        try (URLClassLoader classes = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            open(classes);
            assertThat(text("total")).isEqualTo("0 in stock");
            load("Loaded 3 parts", () -> lines.complete(List.of("nut,5", "bolt,40", "bracket,2")));
            assertThat(rows()).containsExactly("nut 5", "bolt 40", "bracket 2");
            assertThat(text("total")).isEqualTo("47 in stock");
            System.gc();
            sortAndEdit();
            search();
            load("No such file", () -> lines.completeExceptionally(new IOException("No such file")));
            assertThat(rows()).hasSize(3);
            load("Loaded 1 parts", () -> lines.complete(List.of("screw,9")));
            assertThat(rows()).containsExactly("screw 9");
            assertThat(text("total")).isEqualTo("9 in stock");
        }
    }

    private void open(ClassLoader classes) throws Exception {
        Callable<List<String>> file = () -> {
            try {
                return lines.get();
            } catch (ExecutionException failed) {
                throw (IOException) failed.getCause();
            }
        };
        FxToolkit.registerPrimaryStage();
        onFx(() -> {
            FXMLLoader loader = new FXMLLoader(classes.getResource("stock.fxml"));
            loader.setController(classes.loadClass("StockController")
                    .getConstructor(Callable.class)
                    .newInstance(file));
            stage = new Stage();
            stage.setScene(new Scene(loader.load()));
            stage.show();
            return stage;
        });
        settle();
    }

    private void load(String outcome, Runnable answer) throws Exception {
        lines = new CompletableFuture<>();
        Button load = node("load");
        robot.clickOn(load);
        await(() -> text("status").equals("Loading") && load.isDisabled());
        assertThat(node("progress").isVisible()).isTrue();
        answer.run();
        await(() -> !load.isDisabled());
        settle();
        assertThat(text("status")).isEqualTo(outcome);
        assertThat(node("progress").isVisible()).isFalse();
    }

    private void sortAndEdit() throws Exception {
        TextField name = node("name");
        assertThat(name.isDisabled()).isTrue();
        robot.clickOn("Count").clickOn("nut").clickOn(name).write("s", 0);
        assertThat(rows()).containsExactly("bracket 2", "nuts 5", "bolt 40");

        // Another screen writes the bean.
        Object bolt = table().getItems().get(2);
        IntegerProperty count =
                (IntegerProperty) bolt.getClass().getMethod("countProperty").invoke(bolt);
        robot.interact(() -> count.set(1));
        assertThat(rows()).containsExactly("bolt 1", "bracket 2", "nuts 5");
        assertThat(text("total")).isEqualTo("8 in stock");
        robot.clickOn("bracket");
        assertThat(name.getText()).isEqualTo("bracket");
    }

    private void search() throws Exception {
        TextField search = node("search");
        robot.clickOn(search).write("b", 0);
        assertThat(rows()).containsExactly("bolt 1", "bracket 2");
        robot.write("x", 0);
        assertThat(rows()).isEmpty();
        assertThat(this.<TextField>node("name").getText()).isEmpty();
        assertThat(node("name").isDisabled()).isTrue();
        robot.interact(search::clear);
        assertThat(rows()).containsExactly("bolt 1", "bracket 2", "nuts 5");
    }

    private List<String> rows() throws Exception {
        settle();
        return onFx(() -> IntStream.range(0, table().getItems().size())
                .mapToObj(row -> table().getColumns().get(0).getCellData(row) + " "
                        + table().getColumns().get(1).getCellData(row))
                .toList());
    }

    private TableView<?> table() {
        return node("table");
    }

    private String text(String id) {
        return this.<Label>node(id).getText();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <N extends Node> N node(String id) {
        return (N) stage.getScene().lookup("#" + id);
    }

    private static <T> T onFx(Callable<T> work) throws Exception {
        return asyncFx(work).get();
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        waitFor(30, TimeUnit.SECONDS, () -> onFx(condition));
    }
}
