package reatom.demo.todos;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F2;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.testing.ReatomExtension.settle;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TodosSelectionTest extends TodosTestBase {
    @BeforeEach
    void addThree() {
        startSignedIn("/todos");
        add("tea", "jam", "egg");
    }

    @Test
    void aClickOnARowsControlSelectsItAndGivesTheListTheKeys() {
        tick("tea");
        assertThat(selected()).isEqualTo("tea");
        press(DELETE);
        assertThat(titles()).containsExactly("jam", "egg");

        moveTo(robot.point("egg").query());
        click(rowOf("egg").lookupAll(".button").stream()
                .filter(button -> "Details".equals(button.getAccessibleText()))
                .findFirst()
                .orElseThrow());
        assertThat(selected()).isEqualTo("egg");
    }

    @Test
    void undoAndRedoSelectTheTodoThatTheyChange() {
        tick("tea");
        click("jam");
        press(DELETE);
        press(SHORTCUT, Z);
        assertThat(selected()).isEqualTo("jam");
        press(SHORTCUT, Z);
        assertThat(selected()).isEqualTo("tea");
        click("egg");
        press(SHORTCUT, Y);
        assertThat(selected()).isEqualTo("tea");
        press(SHORTCUT, Y);
        assertThat(selected()).as("in the place of jam").isEqualTo("egg");
    }

    @Test
    void whatChangesNothingIsNoStep() {
        click("tea");
        press(ALT, UP);
        press(F2);
        press(ENTER);
        press(SHORTCUT, Z);
        assertThat(titles()).containsExactly("tea", "jam");
    }

    @Test
    void aDragMovesATodoInOneStepAndEscapeCancelsIt() {
        dragTeaOverEgg();
        assertThat(robot.lookup((Node node) ->
                                node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("drop-below")))
                        .queryAll())
                .containsExactly(rowOf("egg"));
        press(ESCAPE);
        robot.release(MouseButton.PRIMARY);
        settle();
        assertThat(titles()).containsExactly("tea", "jam", "egg");

        dragTeaOverEgg();
        robot.release(MouseButton.PRIMARY);
        settle();
        assertThat(titles()).containsExactly("jam", "egg", "tea");
        assertThat(selected()).isEqualTo("tea");
        press(SHORTCUT, Z);
        assertThat(titles()).containsExactly("tea", "jam", "egg");
    }

    @Test
    void theContextMenuActsOnTheRowUnderThePointer() {
        moveTo(robot.point("jam").query());
        robot.clickOn(MouseButton.SECONDARY);
        // The headless platform turns no click into this event.
        robot.interact(() -> rowOf("jam")
                .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 600, 300, false, null)));
        settle();
        assertThat(selected()).isEqualTo("jam");
        click("Delete");
        assertThat(titles()).containsExactly("tea", "egg");
    }

    @Test
    void tickAllShowsTheKeyboardsFocus() {
        Region box = find(".todo-entry > .check-box > .box");
        assertThat(box.getBorder()).isNull();
        press(SHIFT, TAB);
        assertThat(box.getBorder().getStrokes()).isNotEmpty();
    }

    private void dragTeaOverEgg() {
        moveTo(robot.point("tea").query());
        robot.press(MouseButton.PRIMARY);
        moveTo(robot.point("jam").query());
        moveTo(robot.point("egg").query());
    }

    private String selected() {
        return this.<ListView<Todo>>find(".todo-list")
                .getSelectionModel()
                .getSelectedItem()
                .title()
                .get();
    }
}
