package reatom.demo.todos;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.demo.todos.Details.Priority;
import reatom.demo.todos.Details.Subtask;

/** What a row shows, and what the mouse does to it. */
class TodoRowTest extends TodosTestBase {
    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());

    @BeforeEach
    void signIn() {
        startSignedIn("/todos");
    }

    @Test
    void aDoubleClickActsOnOneTodoThoughAnotherTakesItsPlace() {
        given("tea", "jam", "egg", "ham");
        click("tea");
        doubleClick(icon("Delete"));
        assertThat(titles()).containsExactly("jam", "egg", "ham");
        doubleClick(icon("Move down"));
        assertThat(titles()).containsExactly("egg", "jam", "ham");
        click("Active");
        doubleClick(rowOf("egg").lookup(".check-box"));
        assertThat(titles()).containsExactly("jam", "ham");
    }

    @Test
    void aDoubleClickRemovesOneSubtask() {
        given("tea");
        describe(0, null, new Subtask("boil", false), new Subtask("pour", false));
        click("tea");
        press(KeyCode.ALT, KeyCode.ENTER);
        doubleClick(icon("Remove subtask"));
        assertThat(robot.lookup(".subtask").queryAllAs(TextField.class))
                .extracting(TextField::getText)
                .containsExactly("pour");
    }

    @Test
    void theAddButtonAddsAndLeavesTheFocusInTheField() {
        assertThat(find("Add").isDisabled()).isTrue();
        type("tea");
        click("Add");
        assertThat(titles()).containsExactly("tea");
        assertThat(stage.getScene().getFocusOwner()).isSameAs(find("#new-todo"));
    }

    @Test
    void aTodoAddedUnderCompletedIsShown() {
        click("Completed");
        add("tea");
        assertThat(titles()).containsExactly("tea");
        assertThat(here()).isEqualTo("/todos");
        click("Active");
        add("jam");
        assertThat(here()).isEqualTo("/todos?filter=active");
    }

    @Test
    void aTitleThatIsCutOffIsWholeInATooltipAndInTheDetails() {
        String title = "and so on ".repeat(20).strip();
        given("tea", title);
        assertThat(this.<Label>find("tea").getTooltip()).isNull();
        assertThat(this.<Label>find(title).getTooltip().getText()).isEqualTo(title);

        click(title);
        press(KeyCode.ALT, KeyCode.ENTER);
        assertThat(this.<Text>find(".details > .label > .text").getText()).isEqualTo(title);
    }

    @Test
    void aPastDateIsOverdueUntilTheTodoIsDone() {
        given("tea", "jam");
        describe(0, today.minusDays(1));
        describe(1, today.plusDays(1));
        Label late = (Label) rowOf("tea").lookup(".badge");
        Label early = (Label) rowOf("jam").lookup(".badge");
        assertThat(late.getText()).startsWith("Overdue");
        assertThat(early.getText()).doesNotContain("Overdue");
        assertThat(late.getTextFill()).isNotEqualTo(early.getTextFill());

        robot.interact(() -> model().today.data().set(today.plusDays(2)));
        tick("tea");
        assertThat(((Label) rowOf("tea").lookup(".badge")).getText()).doesNotContain("Overdue");
        assertThat(((Label) rowOf("jam").lookup(".badge")).getText()).startsWith("Overdue");
    }

    @Test
    void aSelectedCompletedTodoIsLegibleInBothThemes() {
        given("tea");
        describe(0, today);
        tick("tea");
        for (String theme : List.of("Dark", "Light")) {
            click("Settings");
            click(theme);
            click("Todos");
            click("tea");
            Region cell = find(".todo-list .list-cell:selected");
            Color[] behind = new Color[1];
            robot.interact(() -> behind[0] = stage.getScene()
                    .snapshot(null)
                    .getPixelReader()
                    .getColor((int) cell.localToScene(4, 10).getX(), (int)
                            cell.localToScene(4, 10).getY()));
            for (String text : List.of(".todo-title", ".badge")) {
                assertThat(contrast((Color) ((Label) cell.lookup(text)).getTextFill(), behind[0]))
                        .as("%s in %s", text, theme)
                        .isGreaterThanOrEqualTo(4.5);
            }
        }
    }

    private void given(String... titles) {
        for (String title : titles) {
            robot.interact(() -> {
                model().newTitle.set(title);
                model().add.run();
            });
        }
        settle();
    }

    private void describe(int row, LocalDate due, Subtask... subtasks) {
        Details details = new Details(due, Priority.NORMAL, null, "", List.of(subtasks));
        robot.interact(() -> model().setDetails(model().todos.get().get(row), details));
        settle();
    }

    private void doubleClick(Node node) {
        moveTo(robot.point(node).query());
        robot.doubleClickOn();
        settle();
    }

    /** The contrast ratio of the Web Content Accessibility Guidelines. */
    private static double contrast(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }
}
