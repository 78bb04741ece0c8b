package reatom.demo.todos;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.form.Forms;
import reatom.demo.todos.Details.Priority;
import reatom.demo.todos.Details.Subtask;

class DetailsDialogTest extends TodosTestBase {
    @BeforeEach
    void openTheDialog() {
        Forms.formLocale().set(Locale.US);
        startSignedIn("/todos");
        add("tea");
        clickIcon("Details");
    }

    @Test
    void savesEveryPartAsOneStep() {
        fill(".due .text-field", "2031-03-04");
        click("High");
        fill(".hours", "1.5");
        fill(".notes", "green");
        click("Add subtask");
        type("boil");
        click("Add subtask");
        type("pour");
        click(".details .check-box");
        click("Save");

        List<Subtask> subtasks = List.of(new Subtask("boil", true), new Subtask("pour", false));
        assertThat(details())
                .isEqualTo(
                        new Details(LocalDate.of(2031, 3, 4), Priority.HIGH, new BigDecimal("1.5"), "green", subtasks));
        assertThat(texts()).contains("High", "1/2").doesNotContain("Save");
        clickIcon("Undo (Ctrl+Z)");
        assertThat(details()).isEqualTo(Details.NONE);
    }

    @Test
    void tabLeavesTheNotes() {
        fill(".notes", "green");
        press(KeyCode.TAB);
        assertThat(find(".notes").getScene().getFocusOwner()).isSameAs(find("Add subtask"));
        click("Save");
        assertThat(details().notes()).isEqualTo("green");
    }

    @Test
    void startsInItsFirstField() {
        assertThat(find(".due").getScene().getFocusOwner()).isSameAs(find(".due"));
    }

    @Test
    void saveIsEnabledOnlyWhileSomethingDiffers() {
        assertThat(find("Save").isDisabled()).isTrue();
        click("Add subtask");
        assertThat(find("Save").isDisabled()).isFalse();
        clickIcon("Remove subtask");
        assertThat(find("Save").isDisabled()).isTrue();
    }

    @Test
    void badInputKeepsTheDialogOpenAndSaysWhy() {
        fill(".due .text-field", "2031-02-31");
        fill(".hours", "12abc");
        press(KeyCode.ENTER);
        assertThat(texts())
                .contains(
                        "The day must be between 1 and 28 in that month", "Enter only a number, with nothing after it");
        assertThat(details()).isEqualTo(Details.NONE);
    }

    @Test
    void aLongErrorLeavesThePrioritiesReadable() {
        Region normal = find("Normal");
        double width = normal.getWidth();
        fill(".hours", "1,5");
        press(KeyCode.ENTER);
        assertThat(texts()).anyMatch(text -> text != null && text.startsWith("Unclear separators"));
        assertThat(normal.getWidth()).isEqualTo(width);
    }

    @Test
    void cancelLeavesNoTrace() {
        fill(".notes", "green");
        assertThat(find("Save").isDisabled()).isFalse();
        click("Cancel");
        click("Discard");
        assertThat(details()).isEqualTo(Details.NONE);
        click("tea");
        press(KeyCode.ALT, KeyCode.ENTER);
        assertThat(this.<TextArea>find(".notes").getText()).isEmpty();
    }

    @Test
    void everyWayOutAsksBeforeChangesAreDiscarded() {
        Window dialog = find(".notes").getScene().getWindow();
        fill(".hours", "no number");
        List<Runnable> waysOut =
                List.of(() -> press(KeyCode.ESCAPE), () -> click("Cancel"), () -> requestClose(dialog));
        for (Runnable wayOut : waysOut) {
            wayOut.run();
            click("Keep editing");
            assertThat(dialog.isShowing()).isTrue();
            assertThat(texts()).doesNotContain("Keep editing");
            assertThat(this.<TextField>find(".hours").getText()).isEqualTo("no number");
        }
        requestClose(dialog);
        click("Discard");
        assertThat(texts()).doesNotContain("Save", "Discard");
    }

    @Test
    void withNoChangesItClosesUnasked() {
        press(KeyCode.ESCAPE);
        assertThat(texts()).doesNotContain("Save", "Discard");
    }

    @Test
    void aNewSubtaskIsScrolledIntoView() {
        Node viewport = find(".details > .scroll-pane");
        for (int n = 0; n < 6; n++) {
            click("Add subtask");
            Node title = viewport.getScene().getFocusOwner();
            assertThat(title.getStyleClass()).contains("subtask");
            assertThat(viewport.localToScene(viewport.getLayoutBounds())
                            .contains(title.localToScene(title.getLayoutBounds())))
                    .isTrue();
            type("x");
        }
    }

    private static Details details() {
        return model().todos.get().get(0).details().get();
    }
}
