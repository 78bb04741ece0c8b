package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.formLocale;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindValue;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.util.StringConverter;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;

/** What people type on their way to a value, and what the model makes of it. */
class DraftRobotTest extends RobotTestBase {
    private final TextField input = new TextField();
    private final Atom<Integer> stored = atom(10);
    private final Atom<Integer> clamped = writableComputed(stored, value -> stored.set(Math.min(10, value)));

    @Test
    void deletingTheFirstDigitKeepsTheZeros() {
        Field<Integer> count = field(100);
        bindField(input, count);
        show(input);
        robot.clickOn(input).type(KeyCode.HOME, KeyCode.DELETE);
        assertThat(input.getText()).isEqualTo("00");
        assertThat(count.get()).isZero();
        robot.write("2");
        assertThat(count.get()).isEqualTo(200);
    }

    @Test
    void unfinishedNumbersSurviveAndJunkIsAnError() {
        Field<Double> amount = field(7.0);
        bindField(input, amount);
        show(input);
        retype(input, "-");
        assertThat(List.of(input.getText(), amount.get(), isInvalid(input))).containsExactly("-", 7.0, false);
        robot.write("1.");
        assertThat(List.of(input.getText(), amount.get())).containsExactly("-1.", -1.0);
        robot.write("x").clickOn(elsewhere);
        assertThat(List.of(input.getText(), amount.get(), isInvalid(input))).containsExactly("-1.x", 7.0, true);
    }

    @Test
    void aCommaIsADecimalMarkOnlyWhereTheLocaleSaysSo() {
        Field<Double> amount = field(7.0);
        bindField(input, amount);
        show(input);
        retype(input, "1,5");
        robot.clickOn(elsewhere);
        assertThat(isInvalid(input)).isTrue();
        set(formLocale(), Locale.GERMANY);
        retype(input, "1,5");
        assertThat(List.of(amount.get(), isInvalid(input))).containsExactly(1.5, false);
    }

    @Test
    void aClampedEditShowsTheLimitAlthoughTheAtomDidNotChange() {
        Spinner<Integer> spinner = new Spinner<>(0, 100, 0);
        Slider slider = new Slider(0, 100, 0);
        spinner.setEditable(true);
        bindValue(input, clamped, TextFormat.ints());
        bindValue(spinner, clamped);
        bindValue(slider, clamped);
        show(input, spinner, slider);
        for (Node control : List.of(input, spinner)) {
            robot.interact(control::requestFocus);
            robot.interact(() -> ((TextField) control.lookup(".text-field")).setText("50"))
                    .type(KeyCode.ENTER);
            assertThat(List.of(input.getText(), spinner.getEditor().getText())).containsOnly("10");
        }
        robot.clickOn(spinner.lookup(".increment-arrow-button")).interact(() -> slider.setValue(50));
        assertThat(List.of(spinner.getValue(), (int) slider.getValue(), stored.get()))
                .containsOnly(10);
    }

    @Test
    void aConverterOfTheApplicationReadsTheTextAndIsGivenBack() {
        StringConverter<Integer> hex = new StringConverter<>() {
            @Override
            public String toString(Integer value) {
                return Integer.toHexString(value);
            }

            @Override
            public Integer fromString(String text) {
                return Integer.valueOf(text, 16);
            }
        };
        Spinner<Integer> spinner = new Spinner<>(0, 255, 0);
        spinner.setEditable(true);
        spinner.getValueFactory().setConverter(hex);
        Field<Integer> level = field(10);
        Disposable binding = bindField(spinner, level);
        show(spinner);
        assertThat(spinner.getEditor().getText()).isEqualTo("a");
        retype(spinner, "ff");
        assertThat(level.get()).isEqualTo(255);
        robot.interact(binding::dispose);
        assertThat(spinner.getValueFactory().getConverter()).isSameAs(hex);
    }
}
