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
final class TextAndValueControls {
    private TextAndValueControls() {}

    static <T extends @Nullable Object> void comboBox(
            ComboBox<T> box, BoundAtom<T> bound, boolean ofStrings, BindingCleanup cleanup) {
        following(
                box.editableProperty(),
                cleanup,
                editable -> following(box.converterProperty(), editable, current -> {
                    PropertyAdapter<T> value =
                            new ChoiceAdapter<T>(box, box.valueProperty(), box.itemsProperty(), box::getSelectionModel);
                    if (box.isEditable()) {
                        new TextAndValueBinding<T>(
                                        bound, ControlFormats.<T>of(box, bound, ofStrings), value, box.getEditor())
                                .connect(box, box.converterProperty(), current);
                    } else {
                        current.add(bound.connect(box, value));
                    }
                }));
    }

    @SuppressWarnings("NullAway") // The picker's properties take null.
    static void datePicker(DatePicker picker, BoundAtom<@Nullable LocalDate> bound, BindingCleanup cleanup) {
        following(
                picker.chronologyProperty(),
                cleanup,
                withChronology -> following(
                        picker.converterProperty(),
                        withChronology,
                        current -> new TextAndValueBinding<@Nullable LocalDate>(
                                        bound,
                                        ControlFormats.of(picker, bound),
                                        new DatePickerAdapter(picker),
                                        picker.getEditor())
                                .connect(picker, picker.converterProperty(), current)));
    }

    static <T extends @Nullable Object> void spinner(Spinner<T> spinner, BoundAtom<T> bound, BindingCleanup cleanup) {
        if (spinner.getValueFactory() == null) {
            throw new IllegalStateException("The spinner for " + bound.atom().name()
                    + " has no value factory: give it one first, as in new Spinner<Integer>(0, 100, 0)");
        }
        following(spinner.valueFactoryProperty(), cleanup, withFactory -> {
            SpinnerValueFactory<T> factory = spinner.getValueFactory();
            if (factory != null) {
                following(factory.converterProperty(), withFactory, current -> {
                    SpinnerAdapter<T> value = new SpinnerAdapter<T>(spinner);
                    new TextAndValueBinding<T>(bound, ControlFormats.<T>of(factory, bound), value, spinner.getEditor())
                            .connect(spinner, factory.converterProperty(), current);
                });
            }
        });
    }

    /** Runs {@code connect} now and after each change of {@code setting} that it did not make itself. */
    private static void following(
            ObservableValue<?> setting, BindingCleanup cleanup, Consumer<BindingCleanup> connect) {
        Context context = Context.current();
        BindingCleanup current = new BindingCleanup();
        cleanup.add(current);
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
