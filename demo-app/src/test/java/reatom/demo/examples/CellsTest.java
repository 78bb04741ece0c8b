package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.ReatomFx.show;

import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CellsTest extends ExampleTestBase {
    @Test
    void anEditReachesTheCellsThatDependOnIt() {
        show(() -> CellsView.of(CellsModel.sample()));
        click("3.5");
        type("10");
        press(KeyCode.TAB);
        type("4");
        press(KeyCode.ENTER);
        assertThat(texts()).contains("40", "52.75", "C2: 3");
        press(KeyCode.DELETE);
        assertThat(texts()).contains("C2: ").doesNotContain("52.75");
    }

    @Test
    void aCycleIsShownAndExplainedUntilItIsBroken() {
        show(() -> CellsView.of(CellsModel.sample()));
        click("3.5");
        type("=D3");
        press(KeyCode.ENTER);
        press(KeyCode.UP);
        assertThat(texts()).filteredOn("#CYCLE"::equals).hasSize(3);
        assertThat(texts()).contains("A computed depends on itself: B1 -> D3 -> D1 -> B1");

        press(KeyCode.ENTER);
        assertThat(this.<TextField>find(".text-field").getText()).isEqualTo("=D3");
        type("1");
        press(KeyCode.ENTER);
        assertThat(texts()).contains("14.75").doesNotContain("#CYCLE");
    }

    @Test
    void theArrowsCommitWhatIsTypedOverACellAndMoveOn() {
        show(() -> CellsView.of(CellsModel.sample()));
        click("3.5");
        for (KeyCode arrow : List.of(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.LEFT, KeyCode.UP)) {
            type("10");
            press(arrow);
        }
        assertThat(texts()).contains("200", "B1: 10");

        press(KeyCode.F2);
        press(KeyCode.END);
        press(KeyCode.LEFT);
        type("1");
        press(KeyCode.DOWN);
        assertThat(texts()).contains("110", "B2: 10");
    }
}
