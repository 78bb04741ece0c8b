package reatom.demo.common;

import static reatom.javafx.ReatomFx.bindError;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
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

    /** Makes a label for the error of a field or a form. */
    public static Label errorOf(FormPart<?> part) {
        Label error = new Label();
        bindError(error, part);
        return error;
    }
}
