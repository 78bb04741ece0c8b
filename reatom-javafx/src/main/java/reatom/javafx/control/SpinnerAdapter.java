package reatom.javafx.control;

import javafx.event.Event;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.quirk.SkinParts;

/** Edits the value of a spinner. A new range or new items are no edit, and the arrows also work while it is empty. */
final class SpinnerAdapter<T extends @Nullable Object> extends PropertyAdapter<T> {
    private final Spinner<T> spinner;
    private final LimitChanges limitChanges;

    /** Where an empty spinner starts, which the factory moves into its range. Null unless it counts. */
    private final @Nullable Number zero;

    SpinnerAdapter(Spinner<T> spinner) {
        super(spinner.getValueFactory().valueProperty());
        this.spinner = spinner;
        SpinnerValueFactory<T> factory = spinner.getValueFactory();
        if (factory instanceof SpinnerValueFactory.IntegerSpinnerValueFactory range) {
            limitChanges = new LimitChanges(spinner, range.minProperty(), range.maxProperty());
            zero = 0;
        } else if (factory instanceof SpinnerValueFactory.DoubleSpinnerValueFactory range) {
            limitChanges = new LimitChanges(spinner, range.minProperty(), range.maxProperty());
            zero = 0.0;
        } else {
            limitChanges = factory instanceof SpinnerValueFactory.ListSpinnerValueFactory<T> list
                    ? new LimitChanges(spinner, list.itemsProperty())
                    : new LimitChanges(spinner);
            zero = null;
        }
    }

    /** A factory of items would add any other value to them. */
    @Override
    boolean takes(T value) {
        return !(spinner.getValueFactory() instanceof SpinnerValueFactory.ListSpinnerValueFactory<T> list)
                || (list.getItems() != null && value != null && list.getItems().contains(value));
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return BindingCleanup.of(cleanup -> {
            cleanup.onChange(property, () -> {
                if (!limitChanges.isUnderWay()) {
                    edited.run();
                }
            });
            limitChanges.watch(released, cleanup);
            cleanup.filter(
                    spinner,
                    KeyEvent.KEY_PRESSED,
                    event -> startIfEmpty(event, SkinParts.isStepKey(spinner, event.getCode())));
            cleanup.filter(
                    spinner,
                    MouseEvent.MOUSE_PRESSED,
                    event -> startIfEmpty(event, SkinParts.isSpinnerArrow(event.getTarget())));
        });
    }

    /** The stock factories throw when they step from null or NaN. */
    @SuppressWarnings("unchecked") // The zero was chosen by the class of the factory.
    private void startIfEmpty(Event event, boolean step) {
        if (step && zero != null) {
            spinner.commitValue();
            if (read() == null || (read() instanceof Double number && number.isNaN())) {
                event.consume();
                spinner.requestFocus();
                show((T) zero);
            }
        }
    }
}
