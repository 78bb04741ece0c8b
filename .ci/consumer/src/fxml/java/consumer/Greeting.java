package consumer;

import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.minLength;
import static reatom.javafx.ReatomFx.bindError;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.toStringProperty;

import javafx.beans.property.StringProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import reatom.core.form.Field;

/** The controller of greeting.fxml. */
public class Greeting {
    static final Field<String> NAME = field("Ann", "name").validate(minLength(3)).validateOnChange();

    @FXML
    private TextField input;

    @FXML
    private Label error;

    @FXML
    private void initialize() {
        bindField(input, NAME);
        bindError(error, NAME);
    }

    public String getName() {
        return NAME.get();
    }

    public StringProperty nameProperty() {
        return toStringProperty(NAME);
    }
}
