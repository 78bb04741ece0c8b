package reatom.javafx.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.pane.Panes.frameRate;
import static reatom.javafx.pane.Panes.withActionBlade;
import static reatom.javafx.pane.Panes.withBinding;
import static reatom.javafx.pane.Panes.withBlade;
import static reatom.javafx.pane.Panes.withButton;
import static reatom.javafx.pane.Panes.withButtonGrid;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.time.DayOfWeek;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.robot.Motion;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.javafx.testing.ReatomExtension;

/** Works each kind of control with the mouse and the keyboard. */
@ExtendWith({ReatomExtension.class, ApplicationExtension.class})
class PaneRobotTest {
    private final FxRobot robot = new FxRobot();
    private final TweakPane pane = new TweakPane("", c -> c.pinned());
    private final List<Object> calls = new CopyOnWriteArrayList<>();
    private Stage stage;

    private void open() {
        robot.interact(() -> {
            stage = new Stage();
            stage.setScene(new Scene(new VBox(pane), 400, 400));
            stage.show();
            stage.requestFocus();
        });
        settle();
    }

    @AfterEach
    void close() throws Exception {
        FxToolkit.cleanupStages();
    }

    private Node find(String selector) {
        return pane.lookup(selector);
    }

    /** Types over the selection in the focused field. */
    private void enter(String text) {
        robot.write(text, 0).type(KeyCode.ENTER);
    }

    private Point2D at(Node node, double x, double y) {
        Bounds bounds = node.localToScreen(node.getLayoutBounds());
        return new Point2D(bounds.getMinX() + x * bounds.getWidth(), bounds.getMinY() + y * bounds.getHeight());
    }

    @Test
    void aNumberIsADraftUntilEnterOrLeaving() {
        Atom<Double> speed = atom(1.0, "speed").extend(withBinding(pane));
        atom(true).extend(withBinding(pane));
        open();
        robot.write("2.5", 0);
        assertThat(speed.get()).isEqualTo(1.0);
        robot.type(KeyCode.ENTER);
        assertThat(speed.get()).isEqualTo(2.5);
        robot.type(KeyCode.END).write("7", 0).type(KeyCode.ESCAPE);
        assertThat(((TextField) find(".text-field")).getText()).isEqualTo("2.5");
        robot.type(KeyCode.END).write("1", 0).type(KeyCode.TAB);
        assertThat(speed.get()).isEqualTo(2.51);
    }

    @Test
    void arrowsStepANumberWithoutRoundingNoise() {
        Atom<Double> speed = atom(0.0, "speed").extend(withBinding(pane));
        open();
        robot.type(KeyCode.UP, 3);
        assertThat(speed.get()).isEqualTo(0.3);
        robot.push(KeyCode.SHIFT, KeyCode.DOWN);
        assertThat(speed.get()).isEqualTo(-0.7);
    }

    @Test
    void badTextStaysWithItsReasonUntilItIsDropped() {
        Atom<Integer> lives = atom(3, "lives").extend(withBinding(pane, c -> c.label("Lives")));
        open();
        enter("many");
        assertThat(lives.get()).isEqualTo(3);
        assertThat(((TextField) find(".text-field:invalid")).getText()).isEqualTo("many");
        assertThat(((Label) find(".tweak-problem")).getText())
                .startsWith("Lives: ")
                .contains("number");
        robot.type(KeyCode.ESCAPE);
        assertThat(find(".tweak-problem")).isNull();
    }

    @Test
    void aSliderIsDraggedAndStepped() {
        Atom<Integer> size =
                atom(10, "size").extend(withBinding(pane, c -> c.range(10, 30).step(2)));
        open();
        robot.drag(find(".thumb")).dropTo(at(find(".track"), 0.52, 0.5));
        assertThat(size.get()).isEqualTo(20);
        robot.type(KeyCode.RIGHT);
        assertThat(size.get()).isEqualTo(22);
        robot.type(KeyCode.END);
        assertThat(size.get()).isEqualTo(30);
    }

    @Test
    void aCheckBoxAndATextAreEdited() {
        Atom<Boolean> on = atom(false, "on").extend(withBinding(pane));
        Atom<String> title = atom("old", "title").extend(withBinding(pane));
        open();
        robot.clickOn(find(".box")).type(KeyCode.TAB).write("new", 0);
        assertThat(on.get()).isTrue();
        assertThat(title.get()).isEqualTo("new");
    }

    @Test
    void aColorIsTyped() {
        Atom<Color> color = atom(Color.RED, "color").extend(withBinding(pane));
        open();
        enter("#00ff00");
        assertThat(color.get()).isEqualTo(Color.LIME);
        assertThat(((ColorPicker) find(".color-picker")).getValue()).isEqualTo(Color.LIME);
        enter("zz");
        assertThat(color.get()).isEqualTo(Color.LIME);
        assertThat(((Label) find(".tweak-problem")).getText()).contains("Enter a colour");
    }

    @Test
    void aHexColorIsPicked() {
        Atom<String> color = atom("#123456", "color").extend(withBinding(pane));
        open();
        robot.clickOn(find(".color-picker"));
        settle();
        robot.clickOn(robot.lookup(".color-picker-grid .color-rect")
                .match(node -> Color.WHITE.equals(((Rectangle) node).getFill()))
                .<Node>query());
        assertThat(color.get()).isEqualTo("#ffffff");
    }

    @Test
    void anEnumIsChosen() {
        Atom<DayOfWeek> day = atom(DayOfWeek.MONDAY, "day").extend(withBinding(pane));
        open();
        robot.clickOn(find(".choice-box")).clickOn("Friday", Motion.DIRECT);
        assertThat(day.get()).isEqualTo(DayOfWeek.FRIDAY);
    }

    @Test
    void aRadioGridTakesClicksAndArrows() {
        Atom<Integer> size = atom(1, "size")
                .extend(withBinding(
                        pane,
                        c -> c.choice("S", 1).choice("M", 2).choice("L", 3).radioGrid(2)));
        open();
        robot.clickOn("L").clickOn("L");
        assertThat(size.get()).isEqualTo(3);
        robot.type(KeyCode.LEFT);
        assertThat(size.get()).isEqualTo(2);
    }

    @Test
    void aPointIsDraggedAndStepped() {
        Atom<Point2D> aim = atom(Point2D.ZERO, "aim")
                .extend(withBinding(pane, c -> c.range(-10, 10).step(5)));
        open();
        robot.drag(find(".tweak-handle")).dropTo(at(find(".tweak-pad"), 1.02, 0.28));
        assertThat(aim.get()).isEqualTo(new Point2D(10, -5));
        robot.type(KeyCode.LEFT, KeyCode.DOWN);
        assertThat(aim.get()).isEqualTo(new Point2D(5, 0));
    }

    @Test
    void aCoordinateIsTyped() {
        Atom<Point3D> eye = atom(new Point3D(1, 2, 3), "eye").extend(withBinding(pane));
        open();
        robot.type(KeyCode.TAB, 2);
        enter("9");
        assertThat(eye.get()).isEqualTo(new Point3D(1, 2, 9));
    }

    @Test
    void aBeziersHandlesAreDraggedAndStepped() {
        Atom<Bezier> ease = atom(Bezier.LINEAR, "ease").extend(withBinding(pane));
        open();
        robot.type(KeyCode.RIGHT).push(KeyCode.SHIFT, KeyCode.UP);
        assertThat(ease.get()).isEqualTo(new Bezier(0.01, 0.1, 1, 1));
        Node pad = find(".tweak-bezier");
        robot.drag(at(pad, 0.9, 0.3)).dropTo(at(pad, 0.5, 0));
        assertThat(ease.get().x2()).isCloseTo(0.5, within(0.02));
        assertThat(ease.get().y2()).isEqualTo(1.6);
        assertThat(ease.get().x1()).isEqualTo(0.01);
    }

    @Test
    void buttonsCallTheirActions() {
        action(() -> calls.add("reset"), "game.reset").extend(withButton(pane));
        action((Integer by) -> calls.add(by), "move")
                .extend(withButtonGrid(pane, c -> c.button("Back", -1).button("On", 1)));
        open();
        robot.clickOn("reset").clickOn("Back").type(KeyCode.TAB, KeyCode.SPACE);
        assertThat(calls).containsExactly("reset", -1, 1);
    }

    @Test
    void bladesWriteAndCall() {
        Atom<Boolean> loud = atom(false, "loud").extend(withBlade(pane, value -> {
            ToggleButton toggle = new ToggleButton("Loud");
            bindValue(toggle, value);
            return toggle;
        }));
        action((String page) -> calls.add(page), "open").extend(withActionBlade(pane, open -> {
            Hyperlink link = new Hyperlink("Help");
            onAction(link, () -> open.accept("help"));
            return link;
        }));
        open();
        robot.clickOn("Loud").clickOn("Help");
        assertThat(loud.get()).isTrue();
        assertThat(calls).containsExactly("help");
    }

    @Test
    void aFolderOpensByClickAndByKey() {
        atom(1).extend(withBinding(pane.folder("More", c -> c.expanded(false))));
        open();
        Node content = find(".tweak-folder > .tweak-content");
        assertThat(content.isVisible()).isFalse();
        // Keys first: on JavaFX's headless platform a clicked button stays pressed, and then ignores Space.
        robot.interact(find(".tweak-folder > .tweak-title")::requestFocus).type(KeyCode.SPACE);
        assertThat(content.isVisible()).isTrue();
        robot.type(KeyCode.LEFT);
        assertThat(content.isManaged()).isFalse();
        robot.clickOn("More");
        assertThat(content.isVisible()).isTrue();
    }

    @Test
    void tabsSwitchByClickAndByKey() {
        List<Section> pages = pane.tabs("One", "Two", "Three");
        List<Atom<Boolean>> flags = pages.stream()
                .map(page -> atom(false).extend(withBinding(page)))
                .toList();
        open();
        robot.clickOn("Two").clickOn("Two").type(KeyCode.RIGHT, 2).type(KeyCode.TAB, KeyCode.SPACE);
        assertThat(flags).extracting(Atom::get).containsExactly(true, false, false);
        assertThat(((Labeled) find(".tweak-tab:selected")).getText()).isEqualTo("One");
    }

    @Test
    void theFrameRateIsMeasuredWhileThePaneShows() throws Exception {
        FrameRate rate = frameRate(pane);
        CountDownLatch measured = new CountDownLatch(1);
        Wiring.afterChange(rate, (is, was) -> {
            if (is > 0) {
                measured.countDown();
            }
        });
        open();
        assertThat(measured.await(30, TimeUnit.SECONDS)).isTrue();
        settle();
        assertThat(((Label) find(".tweak-reading")).getText()).matches("\\d+ fps");
        robot.interact(stage::close);
        settle();
        assertThat(rate.isConnected()).isFalse();
        assertThat(rate.name()).as("internal, so that it floods no log").startsWith("_");
    }
}
