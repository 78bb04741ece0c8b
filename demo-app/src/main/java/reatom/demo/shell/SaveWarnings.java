package reatom.demo.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static reatom.core.persist.Persist.storageErrors;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.iconButton;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.confirmLeaving;
import static reatom.javafx.ReatomFx.show;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Alert.AlertType;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.persist.JsonFileStorage;
import reatom.core.persist.StorageException;
import reatom.demo.common.Disk;

/** Tells the user what could not be saved or loaded: in a banner, and before the window closes. */
final class SaveWarnings {
    /** The key of the window's place, which is no loss worth a question. */
    static final String WINDOW_KEY = "window";

    private SaveWarnings() {}

    /** The banner leaves by itself once a save succeeds. */
    static Node banner() {
        return show(() -> !storageErrors().get().isEmpty(), () -> {
            String problems = storageErrors().get().stream()
                    .map(SaveWarnings::explain)
                    .distinct()
                    .limit(3)
                    .collect(joining("\n"));
            Node dismiss =
                    iconButton(Feather.X, "Dismiss", () -> storageErrors().set(List.of()));
            return styled(row(grow(new Label(problems, new FontIcon(Feather.ALERT_TRIANGLE))), dismiss), "banner");
        });
    }

    static void askBeforeClosing(Stage stage) {
        confirmLeaving(stage, SaveWarnings::failsToSave, () -> {
            ButtonType close = new ButtonType("Close anyway", ButtonData.OTHER);
            ButtonType stay = new ButtonType("Keep open", ButtonData.CANCEL_CLOSE);
            Alert question = new Alert(AlertType.WARNING, "If you close the window, they are lost.", close, stay);
            question.initOwner(stage);
            question.setTitle("Unsaved changes");
            question.setHeaderText("Your changes cannot be saved");
            ((Button) question.getDialogPane().lookupButton(stay)).setDefaultButton(true);
            return question.showAndWait().filter(close::equals).isPresent();
        });
    }

    /** Tries once more, since the banner may have been dismissed, or the cause be gone. */
    private static boolean failsToSave() {
        try {
            Disk.storage.get().flush();
            return false;
        } catch (StorageException first) {
            return !WINDOW_KEY.equals(first.key()) || first.getSuppressed().length > 0;
        }
    }

    /** The library's message names the key and the file, which mean little to a user whose disk refuses every write. */
    private static String explain(StorageException error) {
        if (error.kind() == StorageException.Kind.NOT_SAVED
                && error.getCause() instanceof FileSystemException refusal
                && Disk.storage.get() instanceof JsonFileStorage files) {
            return explain(refusal, requireNonNull(files.fileOf(WINDOW_KEY).getParent()));
        }
        return String.valueOf(error.getMessage());
    }

    static String explain(FileSystemException refusal, Path folder) {
        String reason = refusal instanceof AccessDeniedException ? "It is read-only" : refusal.getReason();
        return "Changes cannot be saved in the folder %s. %s."
                .formatted(folder, requireNonNullElse(reason, "A file is missing or in the way"));
    }
}
