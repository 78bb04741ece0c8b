package reatom.javafx.inspector;

import java.util.List;
import java.util.function.Consumer;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import reatom.javafx.lifetime.FxThread;

/** Takes the next click in any window of the application, and reports the node under it. The application does not get the click. */
final class ControlPicker {
    private final Node inspector;
    private final Consumer<@Nullable Node> onEnd;
    private final EventHandler<InputEvent> filter = this::take;
    private final ListChangeListener<Window> newWindows = change -> {
        while (change.next()) {
            change.getRemoved().forEach(window -> window.removeEventFilter(InputEvent.ANY, filter));
            change.getAddedSubList().forEach(window -> window.addEventFilter(InputEvent.ANY, filter));
        }
    };

    private boolean picking;

    /** {@code onEnd} gets the node, or null if the user has given up. */
    ControlPicker(Node inspector, Consumer<@Nullable Node> onEnd) {
        this.inspector = inspector;
        this.onEnd = onEnd;
    }

    void start() {
        if (!picking) {
            picking = true;
            Window.getWindows().forEach(window -> window.addEventFilter(InputEvent.ANY, filter));
            Window.getWindows().addListener(newWindows);
        }
    }

    void stop() {
        picking = false;
        Window.getWindows().removeListener(newWindows);
        Window.getWindows().forEach(window -> window.removeEventFilter(InputEvent.ANY, filter));
    }

    private void take(InputEvent event) {
        Window window = (Window) event.getSource();
        if (event instanceof KeyEvent key && key.getCode() == KeyCode.ESCAPE) {
            event.consume();
            end(null);
        } else if (window.getScene() != inspector.getScene() && isPartOfAClick(event)) {
            event.consume();
            if (event instanceof MouseEvent mouse && event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                Node node = nodeAt(window.getScene().getRoot(), mouse.getScreenX(), mouse.getScreenY());
                // Later, so that the click which follows the release is taken too.
                FxThread.later(() -> end(node));
            }
        }
    }

    private void end(@Nullable Node node) {
        if (picking) {
            stop();
            onEnd.accept(node);
        }
    }

    private static boolean isPartOfAClick(InputEvent event) {
        return event instanceof ContextMenuEvent
                || List.of(
                                MouseEvent.MOUSE_PRESSED,
                                MouseEvent.MOUSE_DRAGGED,
                                MouseEvent.DRAG_DETECTED,
                                MouseEvent.MOUSE_RELEASED,
                                MouseEvent.MOUSE_CLICKED)
                        .contains(event.getEventType());
    }

    /** JavaFX's own picking passes over a disabled control, which is just the one that a developer wonders about. */
    private static @Nullable Node nodeAt(Node node, double screenX, double screenY) {
        Point2D point = node.screenToLocal(screenX, screenY);
        if (!node.isVisible()
                || node.isMouseTransparent()
                || point == null
                || !node.getBoundsInLocal().contains(point)) {
            return null;
        }
        List<Node> children = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable()
                : node instanceof SubScene inner ? List.of(inner.getRoot()) : List.of();
        for (int i = children.size() - 1; i >= 0; i--) {
            Node found = nodeAt(children.get(i), screenX, screenY);
            if (found != null) {
                return found;
            }
        }
        return node.contains(point) ? node : null;
    }
}
