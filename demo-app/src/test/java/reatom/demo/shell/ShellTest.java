package reatom.demo.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.stage.Screen;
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
    void theWindowHasAnIcon() {
        start("/login");
        assertThat(stage.getIcons()).singleElement().matches(icon -> !icon.isError() && icon.getWidth() >= 64);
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
        assertThat(texts())
                .anyMatch(text -> text != null && text.startsWith("Changes cannot be saved in the folder " + folder));

        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        click("Light");
        flush();
        assertThat(robot.lookup(".banner").queryAll()).isEmpty();
        assertThat(storage.fileOf("theme")).content().contains("LIGHT");
        assertThat(reported).isNotEmpty().hasOnlyElementsOfType(StorageException.class);
    }

    @Test
    void aReadOnlyFolderIsExplainedInPlainWords() {
        assertThat(SaveWarnings.explain(new AccessDeniedException("theme.json.tmp"), folder))
                .isEqualTo("Changes cannot be saved in the folder " + folder + ". It is read-only.");
    }

    @Test
    void closingAsksOnlyWhileAChangeCannotBeSaved() throws IOException {
        startSignedIn("/settings");
        Context.current().setErrorHandler(expected -> {});
        Path obstacle = Files.createDirectories(storage.fileOf("theme").resolve("in-the-way"));
        click("Dark");
        flush();
        clickIcon("Dismiss");
        requestClose(stage);
        click("Keep open");
        assertThat(stage.isShowing()).isTrue();

        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        requestClose(stage);
        assertThat(stage.isShowing()).isFalse();
        assertThat(storage.fileOf("theme")).content().contains("DARK");
    }

    @Test
    void theUserMayCloseAnyway() throws IOException {
        startSignedIn("/settings");
        Context.current().setErrorHandler(expected -> {});
        Path obstacle = Files.createDirectories(storage.fileOf("theme").resolve("in-the-way"));
        click("Dark");
        requestClose(stage);
        click("Close anyway");
        assertThat(stage.isShowing()).isFalse();
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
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
        });
        resize(width, height);
    }
}
