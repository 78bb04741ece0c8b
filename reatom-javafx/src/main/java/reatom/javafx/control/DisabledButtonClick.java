package reatom.javafx.control;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import reatom.javafx.view.OpenEdits;

/**
 * Lets a disabled button take a click if saving the typed text enables it. A disabled button takes no focus, so a click on it
 * would leave an open cell as it is, and a Save button that waits for a change would never learn of that one.
 */
final class DisabledButtonClick implements EventHandler<MouseEvent> {
    private final ButtonBase button;
    private boolean pressed;

    private DisabledButtonClick(ButtonBase button) {
        this.button = button;
    }

    /** Watches the mouse in whichever scene {@code button} is, until {@code cleanup} runs. */
    static void watch(ButtonBase button, BindingCleanup cleanup) {
        DisabledButtonClick click = new DisabledButtonClick(button);
        BindingCleanup inScene = new BindingCleanup();
        Runnable listen = () -> {
            inScene.dispose();
            Scene scene = button.getScene();
            if (scene != null) {
                scene.addEventFilter(MouseEvent.ANY, click);
                inScene.add(() -> scene.removeEventFilter(MouseEvent.ANY, click));
            }
        };
        cleanup.add(inScene);
        cleanup.onChange(button.sceneProperty(), listen);
        listen.run();
    }

    @Override
    public void handle(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            pressed = false;
            if (button.isDisable() && isAimedAtButton(event)) {
                OpenEdits.save();
                pressed = !button.isDisabled();
                if (isFocusOnError()) {
                    // The parent that is under the button may take the focus.
                    event.consume();
                }
            }
        } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED && pressed) {
            pressed = false;
            if (isAimedAtButton(event) && !button.isDisabled()) {
                if (button.isFocusTraversable() && !isFocusOnError()) {
                    button.requestFocus();
                }
                button.fire();
            }
        }
    }

    /** A cell that lost the focus now would drop the text that it has refused. */
    private boolean isFocusOnError() {
        Scene scene = button.getScene();
        return scene != null && ErrorDisplay.isInvalid(scene.getFocusOwner());
    }

    /** JavaFX does not pick a disabled node, so the whole gesture goes to a parent. Any other target may cover the button. */
    private boolean isAimedAtButton(MouseEvent event) {
        return withParents().anyMatch(node -> node == event.getTarget() && node != button)
                && withParents().allMatch(node -> node.isVisible() && !node.isMouseTransparent())
                && withParents().allMatch(node -> isInside(node, event));
    }

    private Stream<Node> withParents() {
        return Stream.<Node>iterate(button, Objects::nonNull, Node::getParent);
    }

    /** A parent's bounds leave out what it clips, such as a button that has been scrolled out of view. */
    private static boolean isInside(Node node, MouseEvent event) {
        return node.getBoundsInLocal().contains(node.sceneToLocal(event.getSceneX(), event.getSceneY()));
    }
}
