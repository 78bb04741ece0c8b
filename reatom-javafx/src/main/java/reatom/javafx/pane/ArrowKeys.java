package reatom.javafx.pane;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Reads the arrow keys. With Alt, Control or Meta they belong to the application. */
final class ArrowKeys {
    private ArrowKeys() {}

    /** Returns 1 for Right, -1 for Left and 0 for any other key. */
    static int right(KeyEvent event) {
        return direction(event, KeyCode.RIGHT, KeyCode.LEFT);
    }

    /** Returns 1 for Up, -1 for Down and 0 for any other key. */
    static int up(KeyEvent event) {
        return direction(event, KeyCode.UP, KeyCode.DOWN);
    }

    /** Returns the number of steps that the key is worth. */
    static int stride(KeyEvent event) {
        return event.isShiftDown() ? 10 : 1;
    }

    private static int direction(KeyEvent event, KeyCode more, KeyCode less) {
        if (event.isAltDown() || event.isControlDown() || event.isMetaDown()) {
            return 0;
        }
        return event.getCode() == more ? 1 : event.getCode() == less ? -1 : 0;
    }
}
