package reatom.javafx.control;

import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.skin.ComboBoxBaseSkin;

/** A closed combo box shows the item at the index that its value had when that last changed, whatever is there now. */
public final class ComboDisplay {
    private ComboDisplay() {}

    /** Makes a combo box show its value after its items have changed. Other controls need nothing. */
    public static void refresh(Control control) {
        if (control instanceof ComboBox<?> box
                && !box.isEditable()
                && box.getSkin() instanceof ComboBoxBaseSkin<?> skin) {
            // Asking for the node updates it. A layout that is due would empty it again, so that goes first.
            if (skin.getDisplayNode() instanceof Parent display) {
                display.layout();
            }
            skin.getDisplayNode();
        }
    }
}
