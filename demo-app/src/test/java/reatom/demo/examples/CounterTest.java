package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CounterTest extends ExampleTestBase {
    @Test
    void countsClicks() {
        show(Counter::create);
        assertThat(texts()).contains("0");
        click("Count");
        click("Count");
        assertThat(texts()).contains("2");
    }
}
