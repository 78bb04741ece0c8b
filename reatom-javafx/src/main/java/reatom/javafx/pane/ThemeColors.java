package reatom.javafx.pane;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.paint.Color;

/**
 * Gives the pane's stylesheet the colours of any theme. Themes name their colours differently, and CSS has no fallback for a
 * name, so they are read from a hidden label and link.
 */
final class ThemeColors {
    private ThemeColors() {}

    /** Returns the hidden controls and then {@code body}, which in this order gets its colours in the same CSS pass. */
    static List<Node> around(Node body) {
        Label text = hidden(new Label());
        Hyperlink accent = hidden(new Hyperlink());
        body.styleProperty()
                .bind(Bindings.createStringBinding(
                        () -> declare("-tweak-text", text) + declare("-tweak-accent", accent),
                        text.textFillProperty(),
                        accent.textFillProperty()));
        return List.of(text, accent, body);
    }

    private static <L extends Labeled> L hidden(L control) {
        control.setVisible(false);
        control.setManaged(false);
        return control;
    }

    private static String declare(String name, Labeled source) {
        return source.getTextFill() instanceof Color color ? name + ": " + ColorEditor.hex(color) + ";" : "";
    }
}
