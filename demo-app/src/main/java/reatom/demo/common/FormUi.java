package reatom.demo.common;

import static reatom.javafx.ReatomFx.bindError;
import static reatom.javafx.ReatomFx.whileShowing;

import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import reatom.core.form.Field;
import reatom.core.form.FormPart;

/** The layout of forms. */
public final class FormUi {
    private FormUi() {}

    /** Puts a caption above a control, and the error of its field below. */
    public static VBox captioned(String caption, Node control, FormPart<?> field) {
        Label label = new Label(caption);
        label.setLabelFor(control);
        return new VBox(4, label, control, errorOf(field));
    }

    /** Selects the text of {@code input} when a submit fails on its field, so that typing replaces the text. */
    public static void selectWhenRefused(TextField input, Field<?> field) {
        whileShowing(input, () -> field.focusRequest().subscribe(request -> input.selectAll()));
    }

    /** Makes a date picker whose text is selected when Tab enters it, as that of a text field is. */
    public static DatePicker datePicker() {
        DatePicker picker = new DatePicker();
        picker.setOnKeyReleased(key -> {
            if (key.getCode() == KeyCode.TAB && picker.getEditor().getCaretPosition() == 0) {
                picker.getEditor().selectAll();
            }
        });
        return picker;
    }

    /** Makes a label for the error of a field or a form. */
    public static Label errorOf(FormPart<?> part) {
        Label error = new Label();
        bindError(error, part);
        return error;
    }
}
