package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TemperatureTest extends ExampleTestBase {
    @Test
    void eachFieldFollowsTheOtherAndKeepsWhatIsTyped() {
        show(Temperature::create);
        assertThat(textOf("Celsius") + textOf("Fahrenheit")).isEmpty();
        enter("Celsius", "100");
        assertThat(textOf("Fahrenheit")).isEqualTo("212");
        enter("Fahrenheit", "0.001");
        assertThat(textOf("Celsius")).isEqualTo("-17.78");
        assertThat(textOf("Fahrenheit")).isEqualTo("0.001");

        press(KeyCode.SHORTCUT, KeyCode.A);
        press(KeyCode.DELETE);
        assertThat(textOf("Celsius")).isEmpty();
    }

    @Test
    void textThatIsNoNumberIsAnErrorUntilTheOtherFieldReplacesIt() {
        show(Temperature::create);
        enter("Celsius", "5x");
        assertThat(textOf("Fahrenheit")).isEqualTo("41");
        assertThat(texts()).anyMatch(text -> text.startsWith("Enter only a number"));
        enter("Fahrenheit", "50");
        assertThat(textOf("Celsius")).isEqualTo("10");
        assertThat(texts()).noneMatch(text -> text.startsWith("Enter"));
    }
}
