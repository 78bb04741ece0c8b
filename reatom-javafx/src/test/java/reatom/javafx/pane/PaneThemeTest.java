package reatom.javafx.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.pane.Panes.withBinding;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Arrays;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.paint.Color;
import javafx.scene.shape.CubicCurve;
import org.junit.jupiter.api.Test;

class PaneThemeTest extends PaneTestBase {

    @Test
    void drawnPartsTakeTheThemesColors() {
        atom(Bezier.LINEAR).extend(withBinding(pane, c -> c.pinned()));
        Scene scene = inWindow(pane).getScene();
        for (String theme : Arrays.asList(
                null, new PrimerDark().getUserAgentStylesheet(), new PrimerLight().getUserAgentStylesheet())) {
            scene.setUserAgentStylesheet(theme);
            layOut(scene.getRoot());
            layOut(scene.getRoot());
            Color title = (Color) ((Labeled) pane.lookup(".tweak-title")).getTextFill();
            log.add(title.getBrightness() > 0.5 ? "light text" : "dark text");
            log.add(ColorEditor.hex((Color) only(CubicCurve.class).getStroke()));
        }
        assertThat(log).containsExactly("dark text", "#0096c9", "light text", "#58a6ff", "dark text", "#0969da");
    }
}
