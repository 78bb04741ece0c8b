package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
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

    @Test
    void anExampleKeepsItsStateOnOtherScreensButNotForTheNextAccount() {
        startSignedIn("/examples");
        click("Count");
        click("Todos");
        click("Examples");
        assertThat(texts()).contains("1");

        click("Log out");
        click("Sign up");
        signUp("bob");
        click("Examples");
        assertThat(texts()).contains("0").doesNotContain("1");
    }

    @Test
    void crudsListTakesTheRoomThatAWindowGains() {
        startSignedIn("/examples?task=crud");
        Region list = find(".list-view");
        List<Double> expected = List.of(list.getWidth() + 200, list.getHeight() + 100);
        resize(stage.getWidth() + 200, stage.getHeight() + 100);
        assertThat(List.of(list.getWidth(), list.getHeight())).isEqualTo(expected);
    }

    @Test
    void theSidebarLeadsBackToTheExampleAndItsCell() {
        startSignedIn("/examples?task=cells");
        click("4.25");
        click("Todos");
        click("Examples");
        assertThat(here()).isEqualTo("/examples?task=cells");
        assertThat(texts()).contains("B2: 4.25");
        press(KeyCode.ALT, KeyCode.LEFT);
        press(KeyCode.ALT, KeyCode.RIGHT);
        click("4.25");
        type("10");
        press(KeyCode.ENTER);
        assertThat(texts()).contains("37");

        click("Log out");
        click("Sign up");
        signUp("bob");
        click("Examples");
        assertThat(here()).isEqualTo("/examples");
    }
}
