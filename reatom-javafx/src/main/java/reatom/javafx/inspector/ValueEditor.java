package reatom.javafx.inspector;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.UnitHandle;
import reatom.core.debug.model.UnitSummary;

/** Shows the chosen unit's value, and writes a simple atom. It follows the value until the user types. */
final class ValueEditor {
    private final Label name = new Label("Select a unit");
    private final TextField text = new TextField();
    private final Button set = InspectorControls.button("Set", this::write);
    final HBox root = InspectorControls.bar(name, text, set);

    private final Inspection inspection;
    private final Consumer<String> status;
    private @Nullable UnitHandle unit;

    /** The text as it was last put in; anything else is the user's. */
    private String filled = "";

    ValueEditor(Inspection inspection, Consumer<String> status) {
        this.inspection = inspection;
        this.status = status;
        name.setMinWidth(Region.USE_PREF_SIZE);
        text.setId("editor");
        text.getStyleClass().add("small");
        text.setEditable(false);
        text.setOnAction(event -> write());
        text.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                text.setText(filled);
            }
        });
        set.disableProperty().bind(text.editableProperty().not());
        HBox.setHgrow(text, Priority.ALWAYS);
    }

    void show(UnitHandle chosen) {
        UnitSummary reading = inspection.read(chosen);
        String editable = reading.editable();
        boolean typing =
                chosen.equals(unit) && editable != null && !text.getText().equals(filled);
        unit = chosen;
        name.setText(chosen.name() + (editable == null ? " (read-only)" : ""));
        text.setEditable(editable != null);
        if (!typing) {
            filled = editable == null ? reading.value() : editable;
            if (!text.getText().equals(filled)) {
                text.setText(filled);
            }
            // A text field drops line breaks.
            filled = text.getText();
        }
    }

    private void write() {
        UnitHandle target = unit;
        if (target == null || !text.isEditable() || text.getText().equals(filled)) {
            return;
        }
        try {
            inspection.edit(target, text.getText());
            status.accept(target.name() + " is now " + inspection.read(target).value());
            filled = text.getText();
            show(target);
        } catch (IllegalArgumentException refusal) {
            status.accept(String.valueOf(refusal.getMessage()));
        }
    }
}
