package reatom.demo.shell;

import static java.util.stream.Collectors.joining;
import static reatom.core.persist.Persist.storageErrors;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.iconButton;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.show;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Says what could not be saved or loaded. It leaves by itself once a save succeeds. */
final class StorageBanner {
    private StorageBanner() {}

    static Node create() {
        return show(() -> !storageErrors().get().isEmpty(), () -> {
            String problems = storageErrors().get().stream()
                    .limit(3)
                    .map(Throwable::getMessage)
                    .collect(joining("\n"));
            Node dismiss =
                    iconButton(Feather.X, "Dismiss", () -> storageErrors().set(List.of()));
            return styled(row(grow(new Label(problems, new FontIcon(Feather.ALERT_TRIANGLE))), dismiss), "banner");
        });
    }
}
