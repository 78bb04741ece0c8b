package reatom.javafx.control;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.SingleSelectionModel;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.quirk.ComboDisplay;

/** Edits a choice box or a combo box, which keeps its value while its items change. */
final class ChoiceAdapter<T extends @Nullable Object> extends PropertyAdapter<T> {
    private final Control box;
    private final LimitChanges limitChanges;
    private final ObservableValue<ObservableList<T>> items;
    private final Supplier<SingleSelectionModel<T>> selection;
    private T chosen;
    private boolean restoring;

    ChoiceAdapter(
            Control box,
            Property<T> value,
            ObservableValue<ObservableList<T>> items,
            Supplier<SingleSelectionModel<T>> selection) {
        super(value);
        this.box = box;
        this.items = items;
        this.selection = selection;
        // A box that stops being editable clears a value that is none of its items.
        limitChanges = box instanceof ComboBox<?> combo
                ? new LimitChanges(box, items, combo.editableProperty())
                : new LimitChanges(box, items);
        chosen = value.getValue();
    }

    @Override
    public void show(T value) {
        chosen = value;
        super.show(value);
    }

    /** Whether the value is changing for the sake of the items. */
    private boolean isAdjusting() {
        return restoring || limitChanges.isUnderWay();
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        chosen = read();
        return BindingCleanup.of(cleanup -> {
            cleanup.onChange(property, () -> {
                if (!isAdjusting()) {
                    chosen = read();
                    edited.run();
                }
            });
            limitChanges.watch(this::restore, cleanup);
        });
    }

    private void restore() {
        List<T> current = items.getValue();
        SingleSelectionModel<T> model = selection.get();
        int index = current == null || chosen == null ? -1 : current.indexOf(chosen);
        restoring = true;
        try {
            if (model != null && model.getSelectedIndex() != index) {
                model.clearSelection();
                if (index >= 0) {
                    model.select(index);
                }
            }
            property.setValue(chosen);
            ComboDisplay.refresh(box);
        } finally {
            restoring = false;
        }
    }
}
