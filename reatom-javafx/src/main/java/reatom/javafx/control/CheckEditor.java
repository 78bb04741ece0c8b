package reatom.javafx.control;

import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** Edits a check box. Null is its third state if it has one, and otherwise shows as false. */
final class CheckEditor implements Editor<@Nullable Boolean> {
    private final CheckBox box;

    CheckEditor(CheckBox box) {
        this.box = box;
    }

    @Override
    public @Nullable Boolean read() {
        return (box.isAllowIndeterminate() && box.isIndeterminate()) ? null : box.isSelected();
    }

    @Override
    public void show(@Nullable Boolean value) {
        if (box.isAllowIndeterminate()) {
            box.setIndeterminate(value == null);
        }
        box.setSelected(Boolean.TRUE.equals(value));
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return Undo.of(undo -> {
            undo.onChange(box.selectedProperty(), edited);
            undo.onChange(box.indeterminateProperty(), () -> {
                if (box.isAllowIndeterminate()) {
                    edited.run();
                }
            });
        });
    }
}
