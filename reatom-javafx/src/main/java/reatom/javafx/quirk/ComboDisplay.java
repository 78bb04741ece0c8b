package reatom.javafx.quirk;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.control.skin.ComboBoxBaseSkin;

/** When a combo box, a date picker or a spinner commits its text or draws its value, and when it fails to. */
public final class ComboDisplay {
    private static final List<String> COMMITS = List.of("commitValue", "setTextFromTextFieldIntoComboBoxValue");

    private ComboDisplay() {}

    /** Returns the properties whose changes make {@code control} write its {@code value} over the text in its editor. */
    public static List<ObservableValue<?>> causesOfRedraw(Control control, ObservableValue<?> value) {
        if (control instanceof ComboBox<?> box) {
            return List.of(value, box.itemsProperty(), box.promptTextProperty(), box.buttonCellProperty());
        }
        return control instanceof DatePicker picker
                ? List.of(value, picker.showingProperty(), picker.dayCellFactoryProperty(), picker.editableProperty())
                : List.of(value);
    }

    /**
     * Returns whether a control or its skin is committing the text in its editor. {@code commitValue()} fires no event,
     * so only the stack can tell it from an application that asks the converter about the same text.
     */
    public static boolean isCommitting() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> COMMITS.contains(frame.getMethodName())
                        && frame.getClassName().startsWith("javafx.scene.control.")));
    }

    /**
     * Makes a combo box show its value after its items have changed. Left alone, it shows the item at the index that its value
     * had, whatever is there now. Other controls need nothing.
     */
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
