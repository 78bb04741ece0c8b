package reatom.demo.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Application;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.demo.DemoTestBase;
import reatom.demo.search.IssueServer;

class SettingsFlowTest extends DemoTestBase {
    @BeforeEach
    void signIn() {
        startSignedIn("/settings");
    }

    @Test
    void eachSettingTakesEffectAndResetTakesAllBack() {
        click("Dark");
        enter("accent", "#aa00aa");
        enter("fontSize", "18");
        enter("latency", "1000");
        enter("rateLimit", "3");

        assertThat(Application.getUserAgentStylesheet()).contains("primer-dark");
        assertThat(this.<Label>find("ada").getFont().getSize()).isEqualTo(18);
        assertThat(((Color) robot.from(this.<Node>find(".sidebar"))
                                .lookup("Settings")
                                .queryButton()
                                .getTextFill())
                        .getHue())
                .isEqualTo(300);
        assertThat(IssueServer.latency.get()).isEqualTo(1000);
        assertThat(IssueServer.rateLimit.get()).isEqualTo(3);

        robot.interact(find("Reset all settings")::requestFocus);
        press(KeyCode.SPACE);
        assertThat(Application.getUserAgentStylesheet()).contains("primer-light");
        assertThat(this.<Label>find("ada").getFont().getSize()).isEqualTo(14);
        assertThat(SettingsModel.accent.get()).isEqualTo("#0969da");
        assertThat(IssueServer.latency.get()).isEqualTo(300);
        assertThat(IssueServer.rateLimit.get()).isEqualTo(10);
    }

    @Test
    void theFontSizeSliderStaysPutUntilItIsLetGo() {
        Slider slider = find(".slider");
        Bounds track = slider.localToScreen(slider.getLayoutBounds());
        moveTo(robot.point(slider.lookup(".thumb")).query());
        robot.press(MouseButton.PRIMARY);
        List<Integer> sizes = new ArrayList<>();
        for (double share = 0.4; share < 1.05; share += 0.05) {
            moveTo(new Point2D(track.getMinX() + share * track.getWidth(), track.getCenterY()));
            sizes.add(SettingsModel.fontSize.get());
        }
        assertThat(sizes).isSorted().endsWith(20);
        assertThat(slider.localToScreen(slider.getLayoutBounds())).isEqualTo(track);

        robot.release(MouseButton.PRIMARY);
        settle();
        assertThat(this.<Label>find("ada").getFont().getSize()).isEqualTo(20);
    }

    @Test
    void theSmallestWindowHasRoomForTheLargestFont() {
        enter("fontSize", "20");
        resize(stage.getMinWidth(), stage.getHeight());
        click("Todos");

        Region clear = find("Clear completed");
        assertThat(clear.getWidth()).isGreaterThanOrEqualTo(clear.prefWidth(-1));
    }

    @Test
    void theThemeOutlastsARestart() {
        click("Dark");
        quit();
        robot.interact(() -> Application.setUserAgentStylesheet(null));
        afterRestart(
                "/login", () -> assertThat(Application.getUserAgentStylesheet()).contains("primer-dark"));
    }

    @Test
    void f12OpensAnInspectorOnTheApplicationsState() {
        press(KeyCode.F12);
        Window inspector =
                robot.window(window -> window instanceof Stage shown && "Reatom inspector".equals(shown.getTitle()));
        robot.targetWindow(inspector);
        type("fontSize");

        TableView<?> units =
                robot.from(inspector.getScene().getRoot()).lookup(".table-view").query();
        assertThat(units.getItems()).isNotEmpty().hasSizeLessThan(5);
        assertThat(robot.from(units).lookup("14").queryAll()).isNotEmpty();
    }

    /** Types into the row of the atom whose name ends in {@code name}. */
    private void enter(String name, String text) {
        Node row = robot.lookup(
                        (Node node) -> node.getId() != null && node.getId().endsWith(name + ".binding"))
                .query();
        fill(row.lookup(".text-field"), text);
        press(KeyCode.ENTER);
    }
}
