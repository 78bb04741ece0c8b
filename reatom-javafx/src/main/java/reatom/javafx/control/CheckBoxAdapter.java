package reatom.javafx.control;

import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** Edits a check box. Null is its third state if it has one, and otherwise shows as false. */
final class CheckBoxAdapter implements ControlAdapter<@Nullable Boolean> {
    private final CheckBox box;

    CheckBoxAdapter(CheckBox box) {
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
        return BindingCleanup.of(cleanup -> {
            cleanup.onChange(box.selectedProperty(), edited);
            cleanup.onChange(box.indeterminateProperty(), () -> {
                if (box.isAllowIndeterminate()) {
                    edited.run();
                }
            });
        });
    }
}
