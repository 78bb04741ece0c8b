package reatom.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.route.Routes.*;
import static reatom.core.testing.Testing.settle;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.framework.junit5.Start;
import reatom.core.route.Route;
import reatom.javafx.testing.ReatomExtension;

@ExtendWith({ReatomExtension.class, ApplicationExtension.class})
class RouteLinkTest {
    private final FxRobot robot = new FxRobot();
    private final Route<?> todos = route("/todos");
    private final Route<?> search = route("/search");
    private final Route<?> admin = route("/admin").redirect(params -> "/todos");
    private final Route<Map<String, String>> user = route("/users/:id");
    private final ToggleGroup tabs = new ToggleGroup();
    private VBox root;

    @Start
    void start(Stage stage) {
        root = new VBox(
                tab("todos", todos),
                tab("search", search),
                tab("admin", admin),
                link(new Hyperlink("me"), user, Map.of("id", "7")),
                link(new Button("done"), "/todos?filter=done"),
                new TextField());
        stage.setScene(new Scene(root, 400, 300));
        bindHistory(stage.getScene());
        bindHistory(stage.getScene());
        stage.show();
    }

    private ToggleButton tab(String text, Route<?> route) {
        ToggleButton tab = new ToggleButton(text);
        tab.setToggleGroup(tabs);
        return link(tab, route);
    }

    private List<String> active() {
        settle();
        return root.getChildren().stream()
                .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("active")))
                .map(node -> ((Labeled) node).getText())
                .toList();
    }

    private String selected() {
        settle();
        return tabs.getSelectedToggle() instanceof ToggleButton tab ? tab.getText() : null;
    }

    @Test
    void aLinkNavigatesAndIsActiveWithinItsTarget() {
        robot.clickOn("me");
        assertThat(url().get()).hasToString("/users/7");
        assertThat(robot.lookup("me").queryAs(Hyperlink.class).isVisited()).isFalse();
        url().go("/users/7/posts");
        assertThat(active()).containsExactly("me");
        url().go("/users/8");
        assertThat(active()).isEmpty();
        robot.clickOn("done");
        assertThat(active()).containsExactly("todos", "done");
    }

    @Test
    void theSelectedToggleIsTheActiveOneAlsoAfterAClickThatLeadsNowhere() {
        robot.clickOn("todos").clickOn("todos");
        assertThat(selected()).isEqualTo("todos");
        robot.clickOn("admin");
        assertThat(selected()).isEqualTo("todos");
        url().back();
        assertThat(selected()).isNull();
    }

    @Test
    void arrowKeysInAToggleGroupNavigate() {
        robot.clickOn("todos").type(KeyCode.DOWN);
        assertThat(url().get()).hasToString("/search");
    }

    @Test
    void altArrowsAndTheMousesButtonsWalkTheHistoryOneStepEvenOverATextField() {
        List.of("/todos", "/search").forEach(url()::go);
        robot.clickOn(".text-field").push(KeyCode.ALT, KeyCode.LEFT);
        assertThat(url().get()).hasToString("/todos");
        robot.push(KeyCode.ALT, KeyCode.RIGHT).type(KeyCode.LEFT);
        assertThat(url().get()).hasToString("/search");
        release(MouseButton.BACK);
        assertThat(url().get()).hasToString("/todos");
        release(MouseButton.FORWARD);
        assertThat(url().get()).hasToString("/search");
    }

    // The robot has only three buttons.
    private void release(MouseButton button) {
        MouseEvent event = new MouseEvent(
                MouseEvent.MOUSE_RELEASED,
                0,
                0,
                0,
                0,
                button,
                1,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                true,
                null);
        robot.interact(() -> root.getChildren().get(0).fireEvent(event));
    }
}
