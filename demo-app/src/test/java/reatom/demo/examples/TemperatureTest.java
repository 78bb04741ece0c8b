package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.ReatomFx.show;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemperatureTest extends ExampleTestBase {
    @Test
    void eachFieldFollowsTheOtherAndKeepsWhatIsTyped() {
        show(() -> TemperatureView.of(new TemperatureModel()));
        assertThat(textOf("Celsius") + textOf("Fahrenheit")).isEmpty();
        enter("Celsius", "100");
        assertThat(textOf("Fahrenheit")).isEqualTo("212");
        enter("Fahrenheit", "0.001");
        assertThat(textOf("Celsius")).isEqualTo("-17.78");
        assertThat(textOf("Fahrenheit")).isEqualTo("0.001");

        press(KeyCode.SHORTCUT, KeyCode.A);
        press(KeyCode.DELETE);
        assertThat(textOf("Celsius")).isEqualTo("-17.78");
    }

    @Test
    void textThatIsNoNumberIsAnErrorUntilTheOtherFieldReplacesIt() {
        show(() -> TemperatureView.of(new TemperatureModel()));
        enter("Celsius", "5x");
        assertThat(textOf("Fahrenheit")).isEqualTo("41");
        assertThat(texts()).anyMatch(text -> text.startsWith("Enter only a number"));
        enter("Fahrenheit", "50");
        assertThat(textOf("Celsius")).isEqualTo("10");
        assertThat(texts()).noneMatch(text -> text.startsWith("Enter"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "-", " "})
    void textThatIsNoNumberLeavesTheOtherFieldAlone(String text) {
        show(() -> TemperatureView.of(new TemperatureModel()));
        enter("Celsius", "100");
        enter("Celsius", text);
        press(KeyCode.TAB);
        assertThat(textOf("Fahrenheit")).isEqualTo("212");
    }
}
