package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.shape.Circle;
import org.junit.jupiter.api.Test;

class CirclesTest extends ExampleTestBase {
    @Test
    void drawsOnlyInEmptySpaceAndSelectsTheNearestCircle() {
        show(CirclesView::create);
        assertThat(List.of("Undo", "Redo")).noneMatch(this::isEnabled);
        clickAt(100);
        clickAt(130);
        clickAt(112);
        assertThat(radii()).containsExactly(24.0, 24.0);
        assertThat(selected()).containsExactly(100.0);
        clickAt(118);
        assertThat(selected()).containsExactly(130.0);

        click("Undo");
        assertThat(radii()).hasSize(1);
        assertThat(selected()).isEmpty();
        clickAt(200);
        assertThat(isEnabled("Redo")).isFalse();
    }

    @Test
    void anAdjustmentShowsAtOnceAndIsOneStep() {
        show(CirclesView::create);
        clickAt(100);
        // The headless platform turns no click into this event.
        Node canvas = find(".canvas");
        Point2D at = canvas.localToScene(100, 100);
        robot.interact(() -> canvas.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, at.getX(), at.getY(), 300, 300, false, null)));
        click("Adjust diameter\u2026");
        Slider diameter = find(".slider");
        robot.interact(() -> diameter.setValue(60));
        robot.interact(() -> diameter.setValue(90));
        assertThat(radii()).containsExactly(45.0);
        assertThat(selected()).containsExactly(100.0);
        robot.interact(() -> this.<Button>find(".dialog-pane .button").fire());

        click("Undo");
        assertThat(radii()).containsExactly(24.0);
        click("Undo");
        assertThat(radii()).isEmpty();
        click("Redo");
        click("Redo");
        assertThat(radii()).containsExactly(45.0);
    }

    private void clickAt(double x) {
        click(find(".canvas").localToScreen(x, 100));
    }

    private List<Double> radii() {
        return robot.lookup(".disc").queryAllAs(Circle.class).stream()
                .map(Circle::getRadius)
                .toList();
    }

    private List<Double> selected() {
        return robot.lookup(".disc").queryAllAs(Circle.class).stream()
                .filter(disc -> disc.getPseudoClassStates().contains(PseudoClass.getPseudoClass("selected")))
                .map(Circle::getCenterX)
                .toList();
    }
}
