package reatom.javafx.inspector;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import reatom.core.check.Checks;
import reatom.core.check.Finding;

/** The warnings of the checks, oldest first. */
final class FindingsPane {
    static final String TURN_CHECKS_ON =
            "Start the program with -Dreatom.checks=true, or call Debug.enableChecks() first,";

    final Tab tab;

    private final VBox list = new VBox(12);
    private List<String> shown = List.of();

    FindingsPane() {
        list.setId("findings");
        list.setPadding(new Insets(10));
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        tab = new Tab("Checks", scroll);
    }

    void refresh() {
        List<String> texts = Checks.findings().stream().map(Finding::message).toList();
        tab.setText(texts.isEmpty() ? "Checks" : "Checks (" + texts.size() + ")");
        if (texts.isEmpty()) {
            texts = List.of(
                    Checks.isOn()
                            ? "The checks have found no mistake."
                            : "The checks are off. " + TURN_CHECKS_ON + " to be warned of the usual mistakes.");
        }
        if (!texts.equals(shown)) {
            shown = texts;
            list.getChildren()
                    .setAll(texts.stream().map(FindingsPane::paragraph).toList());
        }
    }

    private static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
