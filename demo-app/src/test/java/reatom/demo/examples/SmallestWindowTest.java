package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.route.Routes.url;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.chart.Chart;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import reatom.demo.DemoTestBase;
import reatom.demo.account.AccountModel;
import reatom.demo.examples.ExamplesModel.Task;

class SmallestWindowTest extends DemoTestBase {
    /** A real window's title bar takes about this much of the height. */
    private static final int TITLE_BAR = 40;

    @Test
    void everyControlIsInsideTheWindowWithItsWholeText() {
        SalesModel.size.set(100);
        startSignedIn("/todos");
        robot.interact(() -> {
            double height = stage.getMinHeight() - TITLE_BAR;
            stage.minHeightProperty().unbind();
            stage.setMinHeight(height);
        });
        resize(stage.getMinWidth(), stage.getMinHeight());
        List<String> links = new ArrayList<>(List.of("/todos", "/search", "/settings"));
        for (Task task : Task.values()) {
            links.add("/examples?task=" + task.name().toLowerCase(Locale.ROOT));
        }
        List<String> clipped = new ArrayList<>();
        links.forEach(link -> visit(link, clipped));
        robot.interact(() -> AccountModel.logOut.run());
        List.of("/login", "/signup").forEach(link -> visit(link, clipped));
        assertThat(clipped).isEmpty();
    }

    private void visit(String link, List<String> clipped) {
        robot.interact(() -> url().go(link));
        robot.interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        if (!link.endsWith("timer") && !link.endsWith("sales")) {
            settle();
        }
        robot.interact(() -> collect(stage.getScene().getRoot(), link, clipped));
    }

    private void collect(Node node, String link, List<String> clipped) {
        if (node instanceof Control || node instanceof Chart) {
            Bounds bounds = node.localToScene(node.getLayoutBounds());
            boolean outside = bounds.getMinX() < 0
                    || bounds.getMinY() < 0
                    || bounds.getMaxX() > stage.getScene().getWidth()
                    || bounds.getMaxY() > stage.getScene().getHeight();
            boolean cut = node instanceof Labeled labeled
                    && labeled.lookup(".text") instanceof Text shown
                    && shown.getText().endsWith("...");
            if (outside || cut) {
                clipped.add(link + " " + node);
            }
        } else if (node instanceof Parent parent && parent.isVisible()) {
            parent.getChildrenUnmodifiable().forEach(child -> collect(child, link, clipped));
        }
    }
}
