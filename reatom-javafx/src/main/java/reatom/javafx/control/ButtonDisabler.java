package reatom.javafx.control;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Lifetime;

/** Disables a button and keeps the focus for it. Left alone, JavaFX hands the focus to the next control, which is often Cancel. */
final class ButtonDisabler {
    private final Node button;
    private @Nullable Node focusHolder;

    private ButtonDisabler(Node button) {
        this.button = button;
    }

    /** Disables {@code button} while {@code disabled} is true, in place of an earlier binding of that property. */
    static Disposable bind(Node button, Supplier<Boolean> disabled) {
        ButtonDisabler disabler = new ButtonDisabler(button);
        return BindingCleanup.claim(button, button.disableProperty(), cleanup -> {
            cleanup.add(() -> disabler.disable(false));
            cleanup.add(Lifetime.of(button).<Boolean>track(disabled, disabler::disable));
            if (button instanceof ButtonBase clickable) {
                DisabledButtonClick.watch(clickable, cleanup);
            }
        });
    }

    private void disable(boolean disabled) {
        if (button.disableProperty().isBound()) {
            return;
        }
        Scene scene = button.getScene();
        Node owner = scene == null ? null : scene.getFocusOwner();
        if (disabled && owner == button && button.getParent() != null) {
            focusHolder = button.getParent();
            focusHolder.requestFocus();
        }
        button.setDisable(disabled);
        if (!disabled) {
            if (focusHolder != null && owner == focusHolder) {
                button.requestFocus();
            }
            focusHolder = null;
        }
    }
}
