package reatom.javafx.control;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;

/** Brings a node into view. */
final class Reveal {
    /** Room for a caption above and a message below. */
    private static final double MARGIN = 32;

    private Reveal() {}

    /** Selects the tabs and expands the titled panes that hide {@code node}. */
    static void open(Node node) {
        List<Node> path = new ArrayList<>();
        for (Node above = node; above != null; above = above.getParent()) {
            if (above instanceof TabPane pane) {
                pane.getTabs().stream()
                        .filter(tab -> path.contains(tab.getContent()))
                        .findFirst()
                        .ifPresent(pane.getSelectionModel()::select);
            } else if (above instanceof TitledPane pane
                    && path.contains(pane.getContent())
                    && !pane.expandedProperty().isBound()) {
                pane.setExpanded(true);
            }
            path.add(above);
        }
    }

    /** Scrolls each scroll pane around {@code node} up or down, as little as it takes. */
    static void scrollTo(Node node) {
        for (Node above = node.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane pane
                    && pane.getContent() != null
                    && !pane.vvalueProperty().isBound()) {
                scroll(pane, pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds())));
            }
        }
    }

    private static void scroll(ScrollPane pane, Bounds wanted) {
        double visible = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - visible;
        double range = pane.getVmax() - pane.getVmin();
        if (hidden > 0 && range > 0) {
            double top = (pane.getVvalue() - pane.getVmin()) / range * hidden;
            top = Math.min(Math.max(top, wanted.getMaxY() + MARGIN - visible), wanted.getMinY() - MARGIN);
            pane.setVvalue(pane.getVmin() + range * Math.max(0, Math.min(1, top / hidden)));
        }
    }
}
