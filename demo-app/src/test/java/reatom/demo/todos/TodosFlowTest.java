package reatom.demo.todos;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.BACK_SPACE;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F2;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.extension.Extensions.withChangeHook;
import static reatom.core.route.Routes.url;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Background;
import javafx.scene.layout.Border;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.async.AsyncRuntime;

class TodosFlowTest extends TodosTestBase {
    @BeforeEach
    void signIn() {
        startSignedIn("/todos");
    }

    @Test
    void addsTrimmedTitlesAndIgnoresBlankOnes() {
        assertThat(texts()).contains("Nothing to do. Add your first todo above.", "0 items left");
        type("  tea ");
        press(ENTER);
        assertThat(texts()).contains("1 item left").doesNotContain("Nothing to do. Add your first todo above.");
        add("  ", "jam");
        assertThat(titles()).containsExactly("tea", "jam");
        assertThat(this.<TextField>find("#new-todo").getText()).isEmpty();
    }

    @Test
    void filtersLiveInTheUrlAndCompletedTodosAreCleared() {
        add("tea", "jam", "egg");
        tick("jam");
        assertThat(texts()).contains("2 items left");
        click("Active");
        assertThat(here()).isEqualTo("/todos?filter=active");
        assertThat(titles()).containsExactly("tea", "egg");
        click("Completed");
        assertThat(titles()).containsExactly("jam");
        click("Clear completed");
        assertThat(texts()).contains("Nothing is completed yet.");
        assertThat(find("Clear completed").isDisabled()).isTrue();
        press(ALT, LEFT);
        assertThat(titles()).containsExactly("tea", "egg");
    }

    @Test
    void tickAllFollowsTheRowsAndIsOneStep() {
        add("tea", "jam");
        CheckBox all = find(".todo-entry > .check-box");
        clickIcon("Tick all");
        assertThat(texts()).contains("0 items left");
        tick("tea");
        assertThat(all.isSelected()).isFalse();
        press(SHORTCUT, Z);
        assertThat(all.isSelected()).isTrue();
        press(SHORTCUT, Z);
        assertThat(texts()).contains("2 items left");
    }

    @Test
    void aDoubleClickEditsAndEnterCommits() {
        add("tea");
        robot.doubleClickOn("tea");
        settle();
        assertThat(this.<Region>find(".todo-editor").getBackground().getFills())
                .as("a frame and a fill")
                .hasSize(2);
        press(END);
        type(" pot");
        press(ENTER);
        assertThat(titles()).containsExactly("tea pot");
        assertThat(stage.getScene().getFocusOwner()).isSameAs(find(".todo-list"));
    }

    @Test
    void escapeCancelsAnEditLeavingCommitsItAndAnEmptyTitleDeletes() {
        add("tea");
        press(TAB);
        press(F2);
        type("jam");
        press(ESCAPE);
        assertThat(titles()).containsExactly("tea");
        press(ENTER);
        type("egg");
        click("#new-todo");
        assertThat(titles()).containsExactly("egg");
        press(TAB);
        press(ENTER);
        press(BACK_SPACE);
        press(ENTER);
        assertThat(titles()).isEmpty();
    }

    @Test
    void theKeyboardTicksMovesAndDeletes() {
        add("tea", "jam", "egg");
        press(TAB);
        press(ALT, UP);
        press(ALT, UP);
        press(ALT, UP);
        assertThat(titles()).containsExactly("egg", "tea", "jam");
        press(SPACE);
        assertThat(model().todos.get().get(0).done().get()).isTrue();
        press(DELETE);
        press(DELETE);
        assertThat(titles()).containsExactly("jam");
    }

    @Test
    void tickingATodoOutOfTheFilterSelectsTheNext() {
        add("tea", "jam", "egg");
        click("Active");
        click("tea");
        press(SPACE);
        press(SPACE);
        assertThat(titles()).containsExactly("egg");
    }

    @Test
    void leavingTheScreenCommitsAnEdit() {
        add("tea");
        press(TAB);
        press(F2);
        type("jam");
        robot.interact(() -> url().go("/settings"));
        settle();
        click("Todos");
        assertThat(titles()).containsExactly("jam");
    }

    @Test
    void scrollingCommitsAnEdit() {
        add("tea");
        click("tea");
        press(F2);
        type("jam");
        robot.scroll(VerticalDirection.DOWN);
        settle();
        assertThat(titles()).containsExactly("jam");
    }

    @Test
    void undoWorksWhereverTheFocusIsButNotOnOtherScreens() {
        add("tea");
        tick("tea");
        click("Clear completed");
        press(SHORTCUT, Z);
        assertThat(titles()).containsExactly("tea");

        click("Settings");
        press(SHORTCUT, Z);
        assertThat(model().completed.get()).isOne();
    }

    @Test
    void theListAndTheFiltersShowTheKeyboardsFocus() {
        add("tea");
        Region list = find(".todo-list");
        Border unfocused = list.getBorder();
        press(TAB);
        assertThat(list.getBorder()).isNotEqualTo(unfocused);

        Background selected = this.<Region>find("All").getBackground();
        press(TAB);
        press(RIGHT);
        assertThat(this.<Region>find("Active").getBackground().getFills())
                .hasSizeGreaterThan(selected.getFills().size());
    }

    @Test
    void aRowsButtonsMoveItPastItsVisibleNeighbourAndDeleteIt() {
        add("tea", "jam", "egg");
        tick("jam");
        click("Active");
        click("tea");
        clickIcon("Move down");
        assertThat(titles()).containsExactly("egg", "tea");
        click("egg");
        clickIcon("Delete");
        click("All");
        assertThat(titles()).containsExactly("jam", "tea");
    }

    @Test
    void undoTakesBackTypingFirstAndThenTodos() {
        add("tea", "jam");
        type("e");
        press(SHORTCUT, Z);
        assertThat(this.<TextField>find("#new-todo").getText()).isEmpty();
        assertThat(titles()).containsExactly("tea", "jam");
        press(SHORTCUT, Z);
        assertThat(titles()).containsExactly("tea");
        press(SHORTCUT, SHIFT, Z);
        assertThat(titles()).containsExactly("tea", "jam");
        press(SHORTCUT, Z);
        press(SHORTCUT, Y);
        assertThat(titles()).containsExactly("tea", "jam");
    }

    @Test
    void aHundredThousandTodosNeedOnlyTheCellsInView() throws Exception {
        List<Boolean> onFxThread = new CopyOnWriteArrayList<>();
        model().todos.extend(withChangeHook((now, before) -> onFxThread.add(Platform.isFxApplicationThread())));
        addSamples();
        assertThat(onFxThread).hasSizeGreaterThanOrEqualTo(100).containsOnly(false);
        assertThat(this.<Region>find(".todo-list .scroll-bar:vertical .thumb").getHeight())
                .isGreaterThanOrEqualTo(24);
        assertThat(model().remaining.get()).isEqualTo(100_000);
        assertThat(titles()).startsWith("Sample todo 1").hasSizeLessThan(30);
        add("tea");
        assertThat(titles()).endsWith("Sample todo 100000", "tea");
        press(SHORTCUT, Z);
        press(SHORTCUT, Z);
        assertThat(titles()).isEmpty();
    }

    @Test
    void anEditAmongTheSamplesIsKept() throws Exception {
        add("tea");
        Todo tea = model().todos.get().get(0);
        model().todos.extend(withChangeHook((now, before) -> {
            if (now.size() == 3_001 && !tea.done().get()) {
                model().toggle(tea);
            }
        }));
        addSamples();
        assertThat(tea.done().get()).isTrue();
        assertThat(model().remaining.get()).isEqualTo(100_000);
        press(SHORTCUT, Z);
        assertThat(model().todos.get()).hasSize(3_001);
    }

    @Test
    void undoHistorySurvivesOtherScreensButNoAccountSeesAnothers() {
        add("tea");
        click("Settings");
        click("Todos");
        assertThat(model().history.canUndo().get()).isTrue();
        click("Log out");
        click("Sign up");
        signUp("bob");
        press(SHORTCUT, Z);
        press(SHORTCUT, SHIFT, Z);
        assertThat(titles()).isEmpty();
        add("jam");
        click("Log out");
        logIn("ada", PASSWORD);
        press(SHORTCUT, Z);
        assertThat(titles()).containsExactly("tea");
    }

    /** On a busy machine this takes longer than {@code settle()} waits. */
    private void addSamples() throws Exception {
        clickIcon("More");
        moveTo(robot.point(this.<Node>find("Add 100,000 sample todos")).query());
        robot.clickOn();
        AsyncRuntime.current().awaitIdle(Duration.ofMinutes(2));
        settle();
    }
}
