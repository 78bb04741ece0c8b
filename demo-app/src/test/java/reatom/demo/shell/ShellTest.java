package reatom.demo.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Context;
import reatom.core.persist.StorageException;
import reatom.demo.DemoTestBase;

class ShellTest extends DemoTestBase {
    @Test
    void theWindowComesBackWhereItWas() {
        start("/login");
        place(40, 30, 800, 600);
        afterRestart(
                "/login",
                () -> assertThat(List.of(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()))
                        .containsExactly(40.0, 30.0, 800.0, 600.0));
    }

    @Test
    void aWindowThatComesUpTooLowIsPutBack() {
        start("/login");
        place(40, 30, 800, 600);
        robot.interact(() -> {
            stage.hide();
            stage = new Stage();
            Placement.keep(stage);
            stage.show();
            stage.setY(67);
        });
        settle();
        assertThat(stage.getY()).isEqualTo(30);
    }

    @Test
    void aWindowFromAScreenThatIsGoneComesBackIntoView() {
        start("/login");
        place(9000, -4000, 800, 600);
        afterRestart(
                "/login",
                () -> assertThat(Screen.getPrimary().getVisualBounds().contains(stage.getX(), stage.getY(), 800, 600))
                        .isTrue());
    }

    @Test
    void anUnknownLinkSaysSoAndLeavesAWayOn() {
        startSignedIn("/nowhere");
        assertThat(texts()).anyMatch(text -> text != null && text.contains("/nowhere"));
        click("Todos");
        assertThat(here()).isEqualTo("/todos");
    }

    @Test
    void aFailedSaveShowsABannerUntilOneSucceeds() throws IOException {
        startSignedIn("/settings");
        List<Throwable> reported = new CopyOnWriteArrayList<>();
        Context.current().setErrorHandler(reported::add);
        Path obstacle = Files.createDirectories(storage.fileOf("theme").resolve("in-the-way"));
        click("Dark");
        flush();
        assertThat(texts()).anyMatch(text -> text != null && text.contains("theme"));

        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        click("Light");
        flush();
        assertThat(robot.lookup(".banner").queryAll()).isEmpty();
        assertThat(storage.fileOf("theme")).content().contains("LIGHT");
        assertThat(reported).isNotEmpty().hasOnlyElementsOfType(StorageException.class);
    }

    private void flush() {
        try {
            storage.flush();
        } catch (StorageException failure) {
            // The banner is what tells the user.
        }
        settle();
    }

    private void place(int x, int y, int width, int height) {
        robot.interact(() -> {
            stage.setX(x);
            stage.setY(y);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        settle();
    }
}
