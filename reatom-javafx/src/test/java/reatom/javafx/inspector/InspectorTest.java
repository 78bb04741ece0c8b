package reatom.javafx.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testfx.util.WaitForAsyncUtils.waitFor;
import static reatom.core.Reatom.*;
import static reatom.core.form.Forms.*;
import static reatom.core.testing.Testing.settle;
import static reatom.javafx.ReatomFx.*;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.framework.junit5.Start;
import org.testfx.util.WaitForAsyncUtils;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.javafx.testing.ReatomExtension;

@Timeout(120)
@ExtendWith({ReatomExtension.class, ApplicationExtension.class})
class InspectorTest {
    private final FxRobot robot = new FxRobot();
    private final Atom<Integer> count = atom(1, "count");
    private final Computed<Integer> twice = computed(() -> count.get() * 2, "twice");
    private final Command add = action(() -> count.update(n -> n + 1), "add");
    private PasswordField box;
    private Stage main;

    record Credentials(String user, String password) {}

    @Start
    void start(Stage stage) {
        main = stage;
        box = new PasswordField();
        stage.setScene(new Scene(new VBox(box), 300, 100));
        Inspector.openOnKey(stage.getScene(), KeyCode.F12);
        stage.show();
        twice.subscribe(value -> {});
    }

    @AfterEach
    void closeInspectors() {
        robot.interact(() -> inspectors().forEach(Window::hide));
    }

    @Test
    void theKeyOpensOneWindowThatClosesWithItsOpener() throws Exception {
        pressF12();
        pressF12();
        assertThat(inspectors()).hasSize(1);
        assertThat(screen()).contains("count\natom\n1\nyes\n1\n0", "twice\ncomputed\n2");
        assertThat(Context.current().namedUnits()).containsExactlyInAnyOrder(count, twice);
        robot.interact(main::hide);
        until(() -> inspectors().isEmpty());
    }

    @Test
    void opensFromAnyThreadAndClosesWithItsContext() throws Exception {
        try (Context other = Context.create()) {
            other.run(() -> count.set(77));
            Inspector.open(other);
            until(() -> !inspectors().isEmpty());
            assertThat(screen()).contains("77").doesNotContain("twice");
        }
        until(() -> inspectors().isEmpty());
    }

    @Test
    void pollingDoesNotStopTheFxThreadDuringASlowAction() throws Exception {
        pressF12();
        CompletableFuture<Void> polled = new CompletableFuture<>();
        PauseTransition twoPolls = new PauseTransition(javafx.util.Duration.millis(600));
        twoPolls.setOnFinished(event -> polled.complete(null));
        action(() -> {
                    count.set(41);
                    Platform.runLater(twoPolls::play);
                    assertThat(polled).succeedsWithin(30, TimeUnit.SECONDS);
                })
                .run();
        awaitText("twice = 82 (was 2)");
    }

    @Test
    void theTimelineExplainsAChange() throws Exception {
        pressF12();
        robot.interact(add);
        awaitText("twice = 4 (was 2)");
        robot.clickOn("twice = 4 (was 2)");
        assertThat(robot.lookup("#causes").queryLabeled().getText())
                .containsSubsequence("twice = 4 (was 2)", " ms", "because of  count = 2 (was 1)", "because of  add()");
    }

    @Test
    void editsAnAtomAndRestoresASnapshot() {
        pressF12();
        robot.clickOn("Snapshots").clickOn("Take snapshot").clickOn("count");
        enter("many");
        assertThat(screen()).contains("count takes a number of type Integer", "many");
        enter("21");
        assertThat(twice.get()).isEqualTo(42);
        robot.clickOn("Restore");
        assertThat(twice.get()).isEqualTo(2);
    }

    @Test
    void theGraphLeadsToNeighboursAndIsCopiedAsDot() {
        pressF12();
        robot.clickOn("count").clickOn("Graph").clickOn("twice\n2").clickOn("Copy DOT");
        assertThat(screen()).contains("twice (read-only)");
        robot.interact(() -> assertThat(Clipboard.getSystemClipboard().getString())
                .contains("n0 [label=\"twice\\n2\"", "n1 -> n0;"));
        robot.clickOn("Save DOT...");
        assertThat(screen()).contains("Use Copy DOT instead");
    }

    @Test
    void searchesAHundredThousandAtomsDuringAFloodOfWrites() throws Exception {
        List<Atom<Integer>> cells =
                IntStream.range(0, 100_000).mapToObj(i -> atom(i, "cell" + i)).toList();
        cells.forEach(Atom::get);
        pressF12();
        AtomicBoolean stop = new AtomicBoolean();
        Thread flood = new Thread(() -> {
            for (int i = 0; !stop.get(); i++) {
                cells.get(i % 1000).set(-i);
            }
        });
        flood.start();
        try {
            awaitText("100,002 units");
            robot.interact(() -> robot.lookup("#search").queryTextInputControl().setText("cell99999"));
            awaitText("cell99999\natom\n99999");
        } finally {
            stop.set(true);
            flood.join();
        }
        assertThat(cells).noneMatch(Atom::isConnected);
    }

    @Test
    void aPasswordFieldsTextAppearsNowhere() throws Exception {
        Field<String> user = field("ada", "user");
        Field<String> password = field("", "password").secret();
        Form<Credentials, String> signUp = form("signUp", user, password)
                .values(() -> new Credentials(user.get(), password.get()))
                .onSubmit(values -> {
                    throw new IOException("Refused " + values);
                });
        robot.interact(() -> {
            bindValue(box, password);
            computed(() -> password.get().toUpperCase(Locale.ROOT), "shouted").subscribe(value -> {});
        });
        robot.clickOn(box).write("zq7hun");
        pressF12();
        robot.interact(() -> box.appendText("ter"));
        CompletableFuture<String> submit = signUp.submit();
        settle();
        assertThat(submit).isCompletedExceptionally();
        awaitText("run of signUp.submit started with <secret>, threw <secret>");
        robot.clickOn("Graph");
        TableView<?> units = robot.lookup("#units").queryTableView();
        for (int row = 0; row < units.getItems().size(); row++) {
            int selected = row;
            robot.interactNoWait(() -> {
                units.getSelectionModel().select(selected);
                units.scrollTo(selected);
                units.layout();
            });
            assertThat(screen()).doesNotContainIgnoringCase("zq7").doesNotContain("Credentials");
        }
        assertThat(password.get()).isEqualTo("zq7hunter");
    }

    private void pressF12() {
        robot.interact(() ->
                box.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.F12, false, false, false, false)));
    }

    private void enter(String text) {
        robot.clickOn("#editor")
                .interact(() -> robot.lookup("#editor").queryTextInputControl().setText(text))
                .type(KeyCode.ENTER);
    }

    private static List<Window> inspectors() {
        return List.copyOf(Window.getWindows()).stream()
                .filter(window -> window instanceof Stage stage && "Reatom inspector".equals(stage.getTitle()))
                .toList();
    }

    /** Every text in the inspector, one a line. */
    private static String screen() {
        return waitFor(WaitForAsyncUtils.asyncFx(
                () -> textsOf(inspectors().get(0).getScene().getRoot()).collect(Collectors.joining("\n"))));
    }

    private static Stream<String> textsOf(Node node) {
        if (node instanceof Labeled labeled
                && labeled.getText() != null
                && !labeled.getText().isEmpty()) {
            return Stream.of(labeled.getText());
        }
        if (node instanceof TextInputControl input) {
            return Stream.of(input.getText());
        }
        return node instanceof javafx.scene.Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(InspectorTest::textsOf)
                : Stream.empty();
    }

    private static void awaitText(String text) throws TimeoutException {
        until(() -> screen().contains(text));
    }

    private static void until(BooleanSupplier condition) throws TimeoutException {
        waitFor(20, TimeUnit.SECONDS, condition::getAsBoolean);
    }
}
