package reatom.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.rememberPlace;

import java.util.List;
import java.util.Random;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class WindowPlaceTest extends FxTestBase {
    private final Atom<WindowPlace> place = atom(new WindowPlace(50, 60, 400, 300, false));

    private Stage open() {
        Stage stage = stageOf(new VBox());
        rememberPlace(stage, place);
        stage.show();
        nextEvent();
        return stage;
    }

    @Test
    void aWindowOpensWhereTheLastOneClosed() {
        Stage first = open();
        assertThat(List.of(first.getX(), first.getY(), first.getWidth())).containsExactly(50.0, 60.0, 400.0);
        first.setX(200);
        first.hide();
        assertThat(open().getX()).isEqualTo(200);
    }

    @Test
    void aMaximizedWindowKeepsItsOtherBounds() {
        open().setMaximized(true);
        nextEvent();
        assertThat(place.get()).isEqualTo(new WindowPlace(50, 60, 400, 300, true));
    }

    @Test
    void anyPlaceIsFittedIntoOneScreenAndOneThatFitsStays() {
        List<Rectangle2D> screens = List.of(new Rectangle2D(0, 30, 1000, 700), new Rectangle2D(-800, 0, 800, 600));
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            int[] n = random.ints(4, -3000, 3000).toArray();
            WindowPlace fitted = WindowPlaceBinding.fit(new WindowPlace(n[0], n[1], n[2], n[3], false), screens, 0, 0);
            assertThat(screens)
                    .anyMatch(screen -> screen.contains(fitted.x(), fitted.y(), fitted.width(), fitted.height()));
            assertThat(Math.min(fitted.width(), fitted.height())).isGreaterThanOrEqualTo(100);
            assertThat(WindowPlaceBinding.fit(fitted, screens, 0, 0)).isEqualTo(fitted);
        }
    }
}
