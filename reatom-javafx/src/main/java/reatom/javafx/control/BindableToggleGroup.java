package reatom.javafx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;

/**
 * A group of toggles, of which each stands for a value. Each is bound on its own, since they may be in different menus or
 * windows. Only selecting is an edit, so a second click on a toggle button does not empty the atom.
 */
final class BindableToggleGroup<T extends @Nullable Object> implements Bindable<T> {
    private final List<Bindable<T>> options = new ArrayList<>();

    BindableToggleGroup(ToggleGroup group, List<? extends T> values) {
        Controls.requireOneEach(values, group.getToggles().size(), "toggles");
        for (Toggle toggle : group.getToggles()) {
            options.add(BindableControl.<T>of(
                    Controls.ownerOf(toggle),
                    toggle.selectedProperty(),
                    new ToggleAdapter<T>(toggle, values.get(options.size()))));
        }
    }

    @Override
    public Disposable bind(Atom<T> atom) {
        return BindingCleanup.of(cleanup -> options.forEach(option -> cleanup.add(option.bind(atom))));
    }

    @Override
    public Disposable bindField(Field<T> field) {
        return BindingCleanup.of(cleanup -> options.forEach(option -> cleanup.add(option.bindField(field))));
    }

    private record ToggleAdapter<T extends @Nullable Object>(Toggle toggle, T value) implements ControlAdapter<T> {
        @Override
        public T read() {
            return value;
        }

        @Override
        public boolean shows(T current) {
            return toggle.isSelected() == Objects.equals(value, current);
        }

        @Override
        public void show(T current) {
            toggle.setSelected(Objects.equals(value, current));
        }

        @Override
        public Disposable listen(Runnable edited, Runnable released) {
            return BindingCleanup.of(cleanup ->
                    cleanup.onChange(toggle.selectedProperty(), () -> (toggle.isSelected() ? edited : released).run()));
        }
    }
}
