package reatom.javafx.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.lazyAtom;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withRollback;
import static reatom.core.async.Async.withTransaction;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.route.Routes.url;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindCells;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.onAction;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.PasswordField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.framework.junit5.Start;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.check.Checks;
import reatom.core.check.Finding;
import reatom.core.check.Mistake;
import reatom.core.check.Place;
import reatom.core.debug.Debug;
import reatom.core.debug.model.Inspection;
import reatom.core.persist.MemoryStorage;
import reatom.core.primitive.ListAtom;
import reatom.javafx.testing.ReatomExtension;

/** What the inspector shows of an application's own units and controls. */
@ExtendWith({ReatomExtension.class, ApplicationExtension.class})
class PickerTest {
    record Todo(Atom<String> title, Atom<Boolean> done) {}

    private final Disposable checks = Debug.enableChecks();
    private final FxRobot robot = new FxRobot();
    private final Todo milk = new Todo(atom("Milk"), atom(false));
    private final ListAtom<Todo> todos = listAtom(List.of(milk), "todos");
    private final Computed<Boolean> allDone =
            computed(() -> todos.get().stream().allMatch(todo -> todo.done().get()), "allDone");
    private final Command tick = action(() -> milk.done().update(done -> !done), "tick");
    private final Atom<String> password = atom("hunter2222", "password");
    private Button ticker;
    private Button archive;
    private Label echo;
    private Label plain;
    private ListView<Todo> list;
    private Inspection inspection;
    private InspectorView view;
    private Stage window;

    @Start
    void start(Stage stage) {
        ticker = new Button("Tick");
        archive = new Button("Archive");
        echo = new Label();
        plain = new Label("Plain");
        list = new ListView<>();
        PasswordField box = new PasswordField();
        bindValue(box, password);
        bind(echo, Label::textProperty, () -> "It is " + password.get());
        onAction(ticker, tick);
        bind(archive, Button::disableProperty, () -> !allDone.get());
        bindItems(list, todos, todo -> todo);
        stage.setScene(new Scene(new VBox(ticker, archive, box, echo, plain, list), 200, 300));
        stage.setX(0);
        stage.setY(0);
        stage.show();

        inspection = new Inspection(Context.current());
        view = new InspectorView(Context.current(), inspection);
        window = new Stage();
        window.setScene(new Scene(view.root, 1000, 700));
        window.setX(250);
        window.setY(0);
        window.show();
    }

    @AfterEach
    void close() {
        robot.interact(() -> {
            view.close();
            inspection.dispose();
            window.hide();
        });
        checks.dispose();
    }

    private String pick(Node node) {
        robot.clickOn("Pick a control").clickOn(node);
        ReatomExtension.settle();
        return robot.lookup("#bindings").queryListView().getItems().toString();
    }

    private List<String> units() {
        robot.interact(view::refresh);
        return inspection.units("").stream()
                .map(unit -> unit.name() + " = " + inspection.read(unit).value())
                .toList();
    }

    @Test
    void aDisabledButtonShowsItsLineItsAtomsAndWhyItChanged() {
        robot.interact(tick).interact(tick);
        assertThat(pick(archive))
                .containsSubsequence(
                        "\"Archive\" Button.disable   from bind at PickerTest.java:",
                        "Last change:  allDone = false (was true)",
                        "because of  atom#PickerTest.java:",
                        "because of  tick()",
                        "allDone = false",
                        "todos = [Todo[title=",
                        "atom#PickerTest.java:");
    }

    @Test
    void theApplicationDoesNotGetTheClickThatPicksButGetsTheNext() {
        assertThat(pick(ticker)).contains("No binding belongs to this control");
        assertThat(milk.done().get()).isFalse();
        robot.clickOn("Pick a control").type(KeyCode.ESCAPE).clickOn(ticker);
        assertThat(milk.done().get()).isTrue();
    }

    @Test
    void aListShowsItsItemsAtomAndASecretStaysHidden() {
        assertThat(pick(list)).containsSubsequence("ListView   from bindItems at PickerTest.java:", "todos = ");
        robot.interact(() -> password.set("hunter3333"));
        assertThat(pick(echo)).contains("password = <secret>", "Last change").doesNotContain("hunter");
    }

    @Test
    void theAtomsInsideAValueShowTheirValuesUnlessTheyAreSecret() {
        milk.title().get();
        assertThat(units()).contains("todos = [Todo[title=\"Milk\", done=false]]");
        Wiring.markSecret(milk.title());
        assertThat(units().toString()).contains("title=<secret>").doesNotContain("Milk");

        Atom<Object> loop = atom(null, "loop");
        loop.set(List.of(loop));
        assertThat(units()).anyMatch(line -> line.startsWith("loop = [[") && line.contains("..."));
    }

    @Test
    void itOpensOnTheApplicationsOwnUnitsAndNoAbortLooksLikeAFailure() {
        url().subscribe(address -> {});
        resource(
                        () -> {
                            throw new AbortException("books", "nothing is chosen");
                        },
                        argument -> "",
                        "books")
                .data()
                .subscribe(books -> {});
        robot.interact(tick);
        assertThat(units().toString())
                .contains("books.data", "atom#PickerTest.java:")
                .doesNotContain("url", "books.ready", "books.argument", "Exception");
        assertThat(inspection.timeline("").get(1).summary())
                .matches("atom#PickerTest.java:\\d+ = true \\(was false\\)");
        assertThat(inspection.units("url")).isNotEmpty();

        robot.clickOn("Library's units too");
        assertThat(units().toString()).contains("url = /").doesNotContain("Exception");
    }

    @Test
    void anAtomThatNothingHasReadShowsItsStartingValueUnlessThatTakesCode() {
        Atom<Object> rows = atom(null, "rows");
        rows.set(List.of(atom("Tea"), lazyAtom(() -> "Rice")));
        assertThat(units()).contains("rows = [\"Tea\", <not read yet>]");
    }

    @Test
    void theAtomsThatAnExtensionKeepsDoNotPassForTheUsers() {
        Atom<Integer> likes = atom(0, "likes").extend(withRollback());
        likes.extend(withPersist(new MemoryStorage(), "likes", Integer.class));
        List<String> before = units();
        action(() -> likes.set(1), "like").extend(withTransaction()).run();
        assertThat(inspection.timeline("")).noneMatch(entry -> entry.title().startsWith("atom#"));
        assertThat(units()).filteredOn(line -> line.startsWith("atom#")).isSubsetOf(before);
    }

    @Test
    void theAtomOfACellOrAKeyedRowIsCalledRow() {
        VBox rows = new VBox();
        robot.interact(() -> {
            bindCells(list, row -> labelOf(row, "cell"));
            forEach(rows, todos, todo -> todo, row -> labelOf(row, "keyed"));
            ((VBox) list.getParent()).getChildren().add(0, rows);
        });
        ReatomExtension.settle();
        assertThat(pick(robot.lookup("#cell").query())).contains("atom#row = Todo[");
        assertThat(pick(robot.lookup("#keyed").query())).contains("atom#row = Todo[");
    }

    private static Label labelOf(ReadOnlyAtom<Todo> row, String id) {
        Label label = new Label();
        label.setId(id);
        bind(label, Label::textProperty, () -> row.get().title().get());
        return label;
    }

    @Test
    void theFindingsOfTheChecksAreListed() {
        Checks.forget();
        Checks.add(new Finding(Mistake.BLOCKING, new Place("Inbox", "Inbox.java", 41), "It blocks at Inbox.java:41."));
        robot.interact(view::refresh).clickOn("Checks (1)");
        assertThat(robot.lookup("It blocks at Inbox.java:41.").tryQuery()).isPresent();
        Checks.forget();
    }
}
