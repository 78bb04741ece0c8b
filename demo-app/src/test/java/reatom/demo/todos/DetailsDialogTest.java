package reatom.demo.todos;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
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
        assertThat(details()).isEqualTo(Details.NONE);
        click("tea");
        press(KeyCode.ALT, KeyCode.ENTER);
        assertThat(this.<TextArea>find(".notes").getText()).isEmpty();
    }

    private static Details details() {
        return model().todos.get().get(0).details().get();
    }
}
