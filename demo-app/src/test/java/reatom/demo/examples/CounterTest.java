package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.primitive.Primitives.numberAtom;
import static reatom.javafx.ReatomFx.show;

import org.junit.jupiter.api.Test;

class CounterTest extends ExampleTestBase {
    @Test
    void countsClicks() {
        show(() -> CounterView.of(numberAtom(0)));
        assertThat(texts()).contains("0");
        click("Count");
        click("Count");
        assertThat(texts()).contains("2");
    }
}
