package reatom.javafx.control;

import java.time.LocalDate;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.lifetime.Contexts;

/** Connects the controls that have a value and a text, and connects them anew when their converter is replaced. */
final class TypedControls {
    private TypedControls() {}

    static <T extends @Nullable Object> void comboBox(ComboBox<T> box, Model<T> model, boolean ofStrings, Undo undo) {
        following(
                box.editableProperty(),
                undo,
                editable -> following(box.converterProperty(), editable, current -> {
                    Editor<T> value =
                            new ChoiceEditor<T>(box, box.valueProperty(), box.itemsProperty(), box::getSelectionModel);
                    if (box.isEditable()) {
                        new TypedValue<T>(model, Conversions.<T>of(box, model, ofStrings), value, box.getEditor())
                                .connect(box, box.converterProperty(), current);
                    } else {
                        current.add(model.connect(box, value));
                    }
                }));
    }

    @SuppressWarnings("NullAway") // The picker's properties take null.
    static void datePicker(DatePicker picker, Model<@Nullable LocalDate> model, Undo undo) {
        following(
                picker.chronologyProperty(),
                undo,
                withChronology -> following(
                        picker.converterProperty(),
                        withChronology,
                        current -> new TypedValue<@Nullable LocalDate>(
                                        model, Conversions.of(picker, model), new DayEditor(picker), picker.getEditor())
                                .connect(picker, picker.converterProperty(), current)));
    }

    static <T extends @Nullable Object> void spinner(Spinner<T> spinner, Model<T> model, Undo undo) {
        if (spinner.getValueFactory() == null) {
            throw new IllegalStateException("The spinner for " + model.atom().name()
                    + " has no value factory: give it one first, as in new Spinner<Integer>(0, 100, 0)");
        }
        following(spinner.valueFactoryProperty(), undo, withFactory -> {
            SpinnerValueFactory<T> factory = spinner.getValueFactory();
            if (factory != null) {
                following(factory.converterProperty(), withFactory, current -> {
                    SpinnerEditor<T> value = new SpinnerEditor<T>(spinner);
                    new TypedValue<T>(model, Conversions.<T>of(factory, model), value, spinner.getEditor())
                            .connect(spinner, factory.converterProperty(), current);
                });
            }
        });
    }

    /** Runs {@code connect} now and after each change of {@code setting} that it did not make itself. */
    private static void following(ObservableValue<?> setting, Undo undo, Consumer<Undo> connect) {
        Context context = Context.current();
        Undo current = new Undo();
        undo.add(current);
        new Runnable() {
            @Override
            public void run() {
                current.dispose();
                connect.accept(current);
                current.onChange(setting, () -> Contexts.run(context, this));
            }
        }.run();
    }
}
