package reatom.javafx.control;

import java.time.LocalDate;
import javafx.scene.control.DatePicker;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** Edits the value of a date picker, and also reports a click on the day that it already has. */
final class DatePickerAdapter extends PropertyAdapter<@Nullable LocalDate> {

    @SuppressWarnings("NullAway") // The picker's property takes null.
    DatePickerAdapter(DatePicker picker) {
        super(picker.valueProperty());
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return BindingCleanup.of(cleanup -> cleanup.onInvalidation(property, edited));
    }
}
