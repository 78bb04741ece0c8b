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
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;

/** Connects the controls that have a value and a text, and connects them anew when their converter is replaced. */
final class TextAndValueControls {
    private TextAndValueControls() {}

    static <T extends @Nullable Object> void comboBox(
            ComboBox<T> box, BoundAtom<T> bound, boolean ofStrings, BindingCleanup cleanup) {
        following(
                box.editableProperty(),
                cleanup,
                editable -> following(
                        Suggestions.of(box),
                        editable,
                        suggesting -> following(
                                box.converterProperty(),
                                suggesting,
                                current -> TextAndValueControls.<T>connect(box, bound, ofStrings, current))));
    }

    private static <T extends @Nullable Object> void connect(
            ComboBox<T> box, BoundAtom<T> bound, boolean ofStrings, BindingCleanup cleanup) {
        PropertyAdapter<T> value =
                new ChoiceAdapter<T>(box, box.valueProperty(), box.itemsProperty(), box::getSelectionModel);
        if (!box.isEditable()) {
            cleanup.add(bound.connect(box, value));
            return;
        }
        Suggestions<?> suggestions = Suggestions.of(box).get();
        TextFormat<T> format = ControlFormats.<T>of(box, bound, ofStrings);
        new TextAndValueBinding<T>(
                        bound, suggestions == null ? format : Suggestions.<T>patient(format), value, box.getEditor())
                .reportingTo(suggestions)
                .connect(box, box.converterProperty(), cleanup);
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
