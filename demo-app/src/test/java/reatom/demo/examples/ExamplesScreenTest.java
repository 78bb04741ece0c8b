package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import reatom.demo.DemoTestBase;

class ExamplesScreenTest extends DemoTestBase {
    @Test
    void theLinkNamesTheExampleAndEachKeepsItsState() {
        startSignedIn(ExamplesModel.route.path() + "?task=cells");
        assertThat(texts()).contains("19.75");
        click("Counter");
        assertThat(here()).isEqualTo("/examples");
        click("Count");

        click("CRUD");
        assertThat(here()).isEqualTo("/examples?task=crud");
        assertThat(texts()).contains("Emil, Hans").doesNotContain("Count");
        press(KeyCode.ALT, KeyCode.LEFT);
        click("Count");
        assertThat(texts()).contains("2");
    }
}
