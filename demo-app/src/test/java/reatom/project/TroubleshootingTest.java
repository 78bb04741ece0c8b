package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import reatom.core.Atom;
import reatom.core.async.AsyncRuntime;
import reatom.core.check.Checks;
import reatom.core.check.Finding;
import reatom.core.check.Mistake;
import reatom.core.primitive.ListAtom;
import reatom.demo.NoWarnings;
import reatom.javafx.testing.ReatomExtension;

/** Runs the wrong and the right code of each section of docs/troubleshooting.md, as the page has it. */
@ExtendWith({NoWarnings.class, ReatomExtension.class})
class TroubleshootingTest {
    private static final Path PAGE = Snippets.ROOT.resolve("docs/troubleshooting.md");

    private static URLClassLoader snippets;

    // What the page's blocks may assume. They are copied by name.
    private final Label label = new Label();
    private final TextField input = new TextField();
    private final Button button = new Button();
    private final VBox root = new VBox(label, input, button);
    private final Atom<Integer> count = atom(0);
    private final Atom<Integer> page = atom(1);
    private final Atom<String> name = atom("");
    private final ListAtom<Integer> prices = listAtom(List.of(1));

    private final List<Object> requests = new CopyOnWriteArrayList<>();
    private final CountDownLatch warned = new CountDownLatch(1);
    private final Runnable stopListening = Checks.listen(finding -> warned.countDown());

    @BeforeAll
    static void compileThePage(@TempDir Path classes) throws Exception {
        FxToolkit.registerPrimaryStage();
        List<String> options =
                List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .getTask(null, null, null, options, null, Snippets.of(PAGE))
                        .call())
                .isTrue();
        snippets = new URLClassLoader(new URL[] {classes.toUri().toURL()}, TroubleshootingTest.class.getClassLoader());
    }

    @AfterAll
    static void closeTheClasses() throws IOException {
        snippets.close();
    }

    @AfterEach
    void closeTheWindow() throws Exception {
        stopListening.run();
        FxToolkit.cleanupStages();
    }

    private static List<String> anchors() throws IOException {
        return Pattern.compile("(?m)^## (.*)")
                .matcher(Files.readString(PAGE))
                .results()
                .map(title -> "docs/troubleshooting.md#"
                        + title.group(1).toLowerCase(Locale.ROOT).replace(' ', '-'))
                .toList();
    }

    @Test
    void eachWarningHasASectionWithWrongAndRightCode() throws IOException {
        assertThat(anchors())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Mistake.values()).map(Mistake::link).toList());
        assertThat(String.join("", Snippets.blocks(PAGE, "java")).lines().filter(line -> line.startsWith("//")))
                .containsExactlyElementsOf(anchors().stream()
                        .flatMap(section -> Stream.of("// Wrong", "// Right"))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    @Tag(NoWarnings.ON_PURPOSE)
    void theWrongCodeFailsAndIsWarnedOfAtItsLine(Mistake mistake) throws Exception {
        int block = 2 * anchors().indexOf(mistake.link());
        assertThat(works(mistake, block)).isFalse();
        assertThat(Checks.findings()).extracting(Finding::mistake).containsExactly(mistake);
        Finding finding = Checks.findings().get(0);
        assertThat(finding.place().file()).isEqualTo("Snippet" + block + ".java");
        assertThat(finding.message()).contains(finding.place().toString(), mistake.link());
    }

    @ParameterizedTest
    @EnumSource
    void theRightCodeWorks(Mistake mistake) throws Exception {
        assertThat(works(mistake, 2 * anchors().indexOf(mistake.link()) + 1)).isTrue();
        assertThat(Checks.findings()).isEmpty();
    }

    /** Shows what a block builds, uses it, and returns whether the symptom stayed away. */
    private boolean works(Mistake mistake, int block) throws Exception {
        if (mistake == Mistake.NOT_TAKEN_BACK) {
            // The application has a status bar.
            AsyncRuntime.current().onFailure((error, work) -> label.setText(error.getMessage()));
        }
        onFxThread(() -> show(block, mistake));
        settle();
        TextField typedIn = onFxThread(() -> root.lookupAll("TextField").stream()
                .map(TextField.class::cast)
                .reduce((first, last) -> last)
                .orElseThrow());
        onFxThread(() -> {
            switch (mistake) {
                case BINDING_READS_NO_ATOM, INPUT_REPLACED -> typedIn.appendText("Ada");
                case ATOM_IN_TEXT, WRITE_IN_COMPUTED -> count.set(2);
                case READ_IN_RESOURCE_BODY -> page.set(2);
                case QUERY_MADE_BY_READER -> prices.add(200);
                case EDIT_LOST -> ((CheckBox) root.lookup(".check-box")).fire();
                default -> button.fire();
            }
            return null;
        });
        settle();
        return onFxThread(() -> switch (mistake) {
            case BINDING_READS_NO_ATOM -> label.getText().equals("Hello, Ada");
            case INPUT_REPLACED -> typedIn.getScene() != null && label.getText().equals("Hello, Ada");
            case ATOM_IN_TEXT -> label.getText().equals("Count: 2");
            case WRITE_IN_COMPUTED -> button.isVisible();
            case CHANGED_IN_PLACE -> label.getText().equals("1 names");
            case ATOM_MADE_BY_READER ->
                root.lookupAll("Label").stream()
                        .anyMatch(node -> ((Label) node).getText().equals("1 clicks"));
            case EDIT_LOST ->
                ((TableView<?>) root.lookup("TableView"))
                        .getColumns()
                        .get(0)
                        .getCellData(0)
                        .equals(true);
            case RESOURCE_MADE_BY_READER -> "page 1".equals(label.getText()) && requests.size() == 1;
            case READ_IN_RESOURCE_BODY -> label.getText().equals("page 2");
            case QUERY_MADE_BY_READER -> label.getText().equals("1 dear") && warned.getCount() == 1;
            case UNOBSERVED_FAILURE -> label.getText().equals("Could not save");
            case NOT_TAKEN_BACK -> button.getText().equals("0") && requests.size() == 1;
            case ERROR_NOT_SHOWN -> input.getPseudoClassStates().toString().contains("invalid");
            case FIELD_OUTSIDE_FORM -> requests.isEmpty();
            case BLOCKING -> name.get().equals("page 1") && !requests.contains("on the FX thread");
        });
    }

    private Void show(int block, Mistake mistake) throws ReflectiveOperationException {
        Constructor<?> constructor = snippets.loadClass("Snippet" + block).getDeclaredConstructor();
        constructor.setAccessible(true);
        Object snippet = constructor.newInstance();
        for (Field given : snippet.getClass().getDeclaredFields()) {
            given.setAccessible(true);
            given.set(
                    snippet,
                    given.getName().equals("server")
                            ? Proxy.newProxyInstance(
                                    snippets,
                                    new Class<?>[] {given.getType()},
                                    (proxy, method, arguments) -> serve(arguments[0], mistake))
                            : getClass().getDeclaredField(given.getName()).get(this));
        }
        Method run = snippet.getClass().getDeclaredMethod("run");
        run.setAccessible(true);
        run.invoke(snippet);
        Stage stage = new Stage();
        stage.setScene(new Scene(root));
        stage.show();
        return null;
    }

    private String serve(Object argument, Mistake mistake) throws Exception {
        requests.add(argument);
        if (mistake == Mistake.UNOBSERVED_FAILURE || mistake == Mistake.NOT_TAKEN_BACK) {
            throw new IOException("The disk is full");
        } else if (Platform.isFxApplicationThread()) {
            requests.add("on the FX thread");
            assertThat(warned.await(30, TimeUnit.SECONDS)).isTrue();
        } else if (mistake == Mistake.RESOURCE_MADE_BY_READER && requests.size() > 3) {
            // Or the requests would never end.
            onFxThread(() -> root.getChildren().remove(label));
        }
        return "page " + argument;
    }

    private static <T> T onFxThread(Callable<T> work) throws Exception {
        return WaitForAsyncUtils.asyncFx(work).get(60, TimeUnit.SECONDS);
    }
}
