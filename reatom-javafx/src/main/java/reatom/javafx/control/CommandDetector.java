package reatom.javafx.control;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Cell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import reatom.core.Disposable;
import reatom.javafx.quirk.KeyPlatform;
import reatom.javafx.view.Menus;
import reatom.javafx.view.OpenEdits;

/**
 * Notices that a command is about to run, which may read a value while its control keeps the focus: a shortcut, a button, a
 * menu, a press on a row of another list, or a request to close the window.
 */
final class CommandDetector {
    private CommandDetector() {}

    /** Runs {@code before} ahead of each command in the window of {@code control}, and {@code hiding} ahead of its hiding. */
    static Disposable watch(Node control, Runnable before, Runnable hiding) {
        Scene scene = control.getScene();
        Window window = scene == null ? null : scene.getWindow();
        if (scene == null || window == null) {
            return () -> {};
        }
        return BindingCleanup.of(cleanup -> {
            cleanup.filter(window, KeyEvent.KEY_PRESSED, event -> runIf(isShortcut(event, scene), before));
            cleanup.filter(window, ActionEvent.ACTION, event -> runIf(event.getTarget() instanceof ButtonBase, before));
            cleanup.add(OpenEdits.add(before));
            cleanup.add(Menus.beforeUse(scene, before));
            cleanup.filter(
                    window,
                    MouseEvent.MOUSE_PRESSED,
                    event -> runIf(isOnMenu(event) || isOnOtherRow(event, control), before));
            cleanup.filter(
                    window, WindowEvent.WINDOW_CLOSE_REQUEST, event -> runIf(event.getTarget() == window, before));
            cleanup.filter(window, WindowEvent.WINDOW_HIDING, event -> runIf(event.getTarget() == window, hiding));
        });
    }

    private static void runIf(boolean condition, Runnable body) {
        if (condition) {
            body.run();
        }
    }

    private static boolean isOnMenu(MouseEvent event) {
        return event.getTarget() instanceof Node node && withParents(node).anyMatch(MenuButton.class::isInstance);
    }

    /** JavaFX selects the row before it moves the focus. In the control's own table, a save could move the row away. */
    private static boolean isOnOtherRow(MouseEvent event, Node control) {
        return event.getTarget() instanceof Node node
                && withParents(node)
                        .dropWhile(above -> !(above instanceof Cell<?>))
                        .filter(VirtualFlow.class::isInstance)
                        .limit(1)
                        .anyMatch(rows -> withParents(control).noneMatch(rows::equals));
    }

    private static Stream<Node> withParents(Node node) {
        return Stream.<Node>iterate(node, Objects::nonNull, Node::getParent);
    }

    /** A key that the editor has no use for, and that is not just the start of a combination. */
    private static boolean isShortcut(KeyEvent event, Scene scene) {
        KeyPlatform platform = KeyPlatform.of(scene);
        KeyCode key = event.getCode();
        return !platform.edits(event)
                && !platform.mayType(event)
                && !platform.undoesOrRedoes(event)
                && !key.isModifierKey()
                && key != KeyCode.ESCAPE;
    }
}
