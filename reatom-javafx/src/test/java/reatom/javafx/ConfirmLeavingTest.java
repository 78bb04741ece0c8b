package reatom.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.route.Routes.route;
import static reatom.core.route.Routes.url;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import reatom.core.Atom;
import reatom.core.route.Route;

class ConfirmLeavingTest extends FxTestBase {
    private final Atom<Boolean> unsaved = atom(true);
    private boolean answer;

    private boolean ask() {
        log.add("asked");
        return answer;
    }

    private <N extends Node> N guarded(N node) {
        confirmLeaving(node, unsaved, this::ask);
        return node;
    }

    private static String visit(String link) {
        url().go(link);
        nextEvent();
        return url().get().toString();
    }

    private static void requestClose(Window window) {
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    @Test
    void aPageAsksBeforeItIsRemovedAndNotAfter() {
        Route<?> user = route("/users/:id");
        Route<?> posts = user.route("posts");
        url().go("/users/1");
        ToggleButton link = link(new ToggleButton(), "/users/1/posts");
        inWindow(
                link,
                outlet(views -> views.page(user, () -> guarded(new Label())).page(posts, () -> new Label())));
        assertThat(visit("?tab=2")).isEqualTo("/users/1?tab=2");
        assertThat(log).isEmpty();
        assertThat(visit("/users/2")).isEqualTo("/users/1?tab=2");

        link.fire();
        nextEvent();
        assertThat(link.isSelected()).isFalse();
        answer = true;
        link.fire();
        nextEvent();
        assertThat(link.isSelected()).isTrue();
        assertThat(visit("/elsewhere")).isEqualTo("/elsewhere");
        assertThat(log).hasSize(3);
    }

    @Test
    void aLayoutLetsTheUserMoveInsideIt() {
        Route<?> user = route("/users/:id");
        url().go("/users/1");
        inWindow(outlet(views -> views.layout(user, content -> guarded(new VBox(content)))));
        assertThat(visit("/users/1/posts")).isEqualTo("/users/1/posts");
        assertThat(visit("/users/2/posts")).isEqualTo("/users/1/posts");
        unsaved.set(false);
        assertThat(visit("/")).isEqualTo("/");
        assertThat(log).hasSize(1);
    }

    @Test
    void theWindowThatHoldsTheNodeStaysOpenUntilTheUserAgrees() {
        Label editor = guarded(new Label());
        Window first = inWindow(editor).getScene().getWindow();
        Window second = inWindow(editor).getScene().getWindow();
        requestClose(first);
        requestClose(second);
        assertThat(List.of(first.isShowing(), second.isShowing())).containsExactly(false, true);
        answer = true;
        requestClose(second);
        assertThat(second.isShowing()).isFalse();
    }

    @Test
    void aGuardOfAWindowLeavesNavigationAlone() {
        Stage stage = stageOf(new VBox());
        confirmLeaving(stage, unsaved, this::ask);
        stage.show();
        assertThat(visit("/a")).isEqualTo("/a");
        requestClose(stage);
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void aDialogAsksOnceOnCancelOrCloseAndNeverOnOk() {
        Dialog<ButtonType> dialog = new Dialog<>();
        DialogPane pane = guarded(dialog.getDialogPane());
        pane.getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.show();
        ((Button) pane.lookupButton(ButtonType.CANCEL)).fire();
        requestClose(pane.getScene().getWindow());
        assertThat(dialog.isShowing()).isTrue();
        ((Button) pane.lookupButton(ButtonType.OK)).fire();
        assertThat(dialog.isShowing()).isFalse();

        answer = true;
        dialog.show();
        requestClose(pane.getScene().getWindow());
        assertThat(dialog.isShowing()).isFalse();
        assertThat(log).hasSize(3);
    }

    @Test
    @DisabledIfSystemProperty(
            named = "glass.platform",
            matches = "headless",
            disabledReason = "JavaFX's headless platform leaves the windows of a hidden owner open")
    void aDialogThatGoesWithItsOwnerAsksNobody() {
        Window owner = inWindow(new Label()).getScene().getWindow();
        Dialog<ButtonType> dialog = dialogOf(owner);
        requestClose(dialog.getDialogPane().getScene().getWindow());
        assertThat(log).containsExactly("asked");
        owner.hide();
        nextEvent();
        assertThat(log).containsExactly("asked");
        assertThat(dialog.isShowing()).isFalse();
    }

    @Test
    void aDialogWhoseOwnerWasNeverShownAsks() {
        Dialog<ButtonType> dialog = dialogOf(stageOf(new VBox()));
        requestClose(dialog.getDialogPane().getScene().getWindow());
        assertThat(log).containsExactly("asked");
        dialog.close();
    }

    private Dialog<ButtonType> dialogOf(Window owner) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        guarded(dialog.getDialogPane()).getButtonTypes().add(ButtonType.CANCEL);
        dialog.show();
        return dialog;
    }

    @Test
    void theStockDialogStaysByDefaultAndLeavesOnDiscard() {
        Label editor = new Label();
        confirmLeaving(editor, unsaved);
        Window window = inWindow(editor).getScene().getWindow();
        for (boolean stay : List.of(true, false)) {
            Platform.runLater(() -> Window.getWindows().stream()
                    .flatMap(each -> each.getScene().getRoot().lookupAll(".button").stream())
                    .map(Button.class::cast)
                    .filter(button ->
                            stay ? button.isDefaultButton() : button.getText().equals("Discard"))
                    .findFirst()
                    .orElseThrow()
                    .fire());
            requestClose(window);
            assertThat(window.isShowing()).isEqualTo(stay);
        }
    }
}
