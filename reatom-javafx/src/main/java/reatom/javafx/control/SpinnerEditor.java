package reatom.javafx.control;

import javafx.event.Event;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** Edits the value of a spinner. A new range or new items are no edit, and the arrows also work while it is empty. */
final class SpinnerEditor<T extends @Nullable Object> extends PropertyEditor<T> {
    private final Spinner<T> spinner;
    private final Reshaping reshaping;

    /** Where an empty spinner starts, which the factory moves into its range. Null unless it counts. */
    private final @Nullable Number zero;

    SpinnerEditor(Spinner<T> spinner) {
        super(spinner.getValueFactory().valueProperty());
        this.spinner = spinner;
        SpinnerValueFactory<T> factory = spinner.getValueFactory();
        if (factory instanceof SpinnerValueFactory.IntegerSpinnerValueFactory range) {
            reshaping = new Reshaping(spinner, range.minProperty(), range.maxProperty());
            zero = 0;
        } else if (factory instanceof SpinnerValueFactory.DoubleSpinnerValueFactory range) {
            reshaping = new Reshaping(spinner, range.minProperty(), range.maxProperty());
            zero = 0.0;
        } else {
            reshaping = factory instanceof SpinnerValueFactory.ListSpinnerValueFactory<T> list
                    ? new Reshaping(spinner, list.itemsProperty())
                    : new Reshaping(spinner);
            zero = null;
        }
    }

    /** A factory of items would add any other value to them. */
    @Override
    @SuppressWarnings("NullAway") // A factory takes null.
    public void show(T value) {
        boolean unlisted = value != null
                && spinner.getValueFactory() instanceof SpinnerValueFactory.ListSpinnerValueFactory<T> list
                && (list.getItems() == null || !list.getItems().contains(value));
        property.setValue(unlisted ? null : value);
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return Undo.of(undo -> {
            undo.onChange(property, () -> {
                if (!reshaping.isUnderWay()) {
                    edited.run();
                }
            });
            reshaping.watch(released, undo);
            undo.filter(spinner, KeyEvent.KEY_PRESSED, event -> startIfEmpty(event, isStep(event.getCode())));
            undo.filter(spinner, MouseEvent.MOUSE_PRESSED, event -> startIfEmpty(event, isArrow(event.getTarget())));
        });
    }

    /** The stock factories throw when they step from null. */
    @SuppressWarnings("unchecked") // The zero was chosen by the class of the factory.
    private void startIfEmpty(Event event, boolean step) {
        if (step && zero != null) {
            spinner.commitValue();
            if (read() == null) {
                event.consume();
                spinner.requestFocus();
                show((T) zero);
            }
        }
    }

    private boolean isStep(KeyCode key) {
        boolean horizontal = spinner.getStyleClass().stream().anyMatch(name -> name.endsWith("-horizontal"));
        return horizontal
                ? !spinner.isEditable() && (key == KeyCode.LEFT || key == KeyCode.RIGHT)
                : key == KeyCode.UP || key == KeyCode.DOWN;
    }

    private static boolean isArrow(EventTarget target) {
        return target instanceof Node node
                && node.getStyleClass().stream().anyMatch(name -> name.endsWith("crement-arrow-button"));
    }
}
