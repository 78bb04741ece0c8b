package reatom.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.route.Routes.url;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import reatom.demo.account.TestAccounts;

class AboutTest extends DemoTestBase {
    @Test
    void eachScreenSaysWhatItShowsAndOpensItsOwnFile() throws IOException {
        start("/login");
        check("/login", "account/LoginModel.java");
        check("/signup", "account/SignUpModel.java");
        TestAccounts.signUp("ada", PASSWORD);
        check("/todos", "todos/TodosModel.java");
        check("/search", "search/SearchModel.java");
        check("/settings", "settings/SettingsModel.java");
        check("/examples", "examples/CounterView.java");
        check("/examples?task=crud", "examples/CrudModel.java");
        assertThat(Window.getWindows()).as("the demo and one source window").hasSize(2);
    }

    @Test
    void theInspectorsButtonAndKeyOpenTheSameWindow() {
        startSignedIn("/todos");
        click("Inspector (F12)");
        List<Window> windows = List.copyOf(Window.getWindows());
        assertThat(windows)
                .anyMatch(window -> window instanceof Stage s && s.getTitle().equals("Reatom inspector"));
        robot.targetWindow(stage).interact(stage::requestFocus);
        press(KeyCode.F12);
        assertThat(Window.getWindows()).containsExactlyInAnyOrderElementsOf(windows);
    }

    private void check(String link, String file) throws IOException {
        robot.interact(() -> url().go(link));
        settle();
        assertThat(this.<Label>find(".about").getText()).startsWith("Shows ");
        fire("Source");
        Tab first = this.<TabPane>find(".source > .tab-pane").getTabs().get(0);
        TextArea text = (TextArea) first.getContent();
        assertThat(file).endsWith("/" + first.getText());
        assertThat(text.getText()).startsWith("/**");
        fire("Show the imports");
        assertThat(text.getText())
                .isEqualToNormalizingNewlines(Files.readString(Path.of("src/main/java/reatom/demo", file)));
    }

    private void fire(String button) {
        robot.interact(this.<ButtonBase>find(button)::fire);
        settle();
    }
}
