package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.ReatomFx.show;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Circle;
import org.junit.jupiter.api.Test;

class CirclesTest extends ExampleTestBase {
    private static final String UNDO = "Undo (Ctrl+Z)";
    private static final String REDO = "Redo (Ctrl+Y)";

    @Test
    void drawsOnlyInEmptySpaceAndSelectsTheNearestCircle() {
        show(() -> CirclesView.of(new CirclesModel()));
        assertThat(List.of(icon(UNDO), icon(REDO))).allMatch(Node::isDisabled);
        clickAt(100);
        clickAt(130);
        clickAt(112);
        assertThat(radii()).containsExactly(24.0, 24.0);
        assertThat(selected()).containsExactly(100.0);
        clickAt(118);
        assertThat(selected()).containsExactly(130.0);

        clickIcon(UNDO);
        assertThat(radii()).hasSize(1);
        assertThat(selected()).isEmpty();
        clickAt(200);
        assertThat(icon(REDO).isDisabled()).isTrue();
    }

    @Test
    void anAdjustmentShowsAtOnceAndIsOneStep() {
        show(() -> CirclesView.of(new CirclesModel()));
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

        clickIcon(UNDO);
        assertThat(radii()).containsExactly(24.0);
        clickIcon(UNDO);
        assertThat(radii()).isEmpty();
        clickIcon(REDO);
        clickIcon(REDO);
        assertThat(radii()).containsExactly(45.0);
    }

    @Test
    void theKeyboardDrawsAdjustsAndUndoes() {
        show(() -> CirclesView.of(new CirclesModel()));
        robot.interact(find(".canvas")::requestFocus);
        press(KeyCode.ENTER);
        press(KeyCode.RIGHT);
        press(KeyCode.RIGHT);
        press(KeyCode.ENTER);
        assertThat(radii()).hasSize(2);
        press(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(radii()).hasSize(1);
        press(KeyCode.LEFT);
        press(KeyCode.ENTER);
        assertThat(texts()).contains("Diameter: 48");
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
