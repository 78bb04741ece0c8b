package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.javafx.FxTestBase;

/** Fails if a version of JavaFX lists its windows at other moments than we assume. */
class WindowSearchTest extends FxTestBase {
    @Test
    void itVisitsTheShowingWindowsAndThenEachThatOpensOrCloses() {
        Stage stage = stageOf(new VBox());
        stage.setTitle("searched");
        List<Boolean> visits = new ArrayList<>();
        WindowSearch search = new WindowSearch(window -> {
            if (window instanceof Stage found && "searched".equals(found.getTitle())) {
                visits.add(window.isShowing());
            }
        });
        stage.show();
        search.runLater();
        search.runLater();
        nextEvent();
        stage.hide();
        stage.show();
        assertThat(visits).containsExactly(true, false, true);
    }
}
