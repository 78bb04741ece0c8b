package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.lifetime.Lifetime;

/**
 * The usual {@link Target}: one control, and a function that connects its value.
 *
 * @param property where the control keeps the value; a binding replaces only an earlier one of the same property
 */
record ControlTarget<T extends @Nullable Object>(EventTarget control, Observable property, Wire<T> wire)
        implements Target<T> {

    private static final Object DISABLE_BINDINGS = new Object();

    /** Connects the value of a control. */
    interface Wire<T extends @Nullable Object> {
        void connect(Model<T> model, Undo undo);
    }

    static <T extends @Nullable Object> ControlTarget<T> of(
            EventTarget control, Observable property, Editor<T> editor) {
        return new ControlTarget<T>(control, property, (model, undo) -> undo.add(model.connect(control, editor)));
    }

    @Override
    public Disposable bind(Atom<T> atom) {
        Model<T> model = new Model<T>(requireNonNull(atom, "atom"), null, () -> {});
        return claim(undo -> wire.connect(model, undo));
    }

    @Override
    public Disposable bindField(Field<T> field) {
        requireNonNull(field, "field");
        return claim(undo -> {
            Runnable edited = () -> {};
            if (control instanceof Node node) {
                FieldFocus focus = new FieldFocus(node, field);
                focus.connect(undo);
                edited = focus::entered;
                ErrorLook.onControl(node, field, undo);
                connectDisabled(node.disableProperty(), field, undo);
            } else if (control instanceof MenuItem item) {
                connectDisabled(item.disableProperty(), field, undo);
            }
            wire.connect(new Model<T>(field, field, edited), undo);
        });
    }

    private Disposable claim(Consumer<Undo> setUp) {
        return Undo.claim(control, property, setUp);
    }

    /** A control that is locked by another binding, as while its form submits, must not switch its field's validation off. */
    private void connectDisabled(BooleanProperty disable, Field<T> field, Undo undo) {
        Editor<Boolean> editor = new PropertyEditor<Boolean>(disable) {
            @Override
            public boolean isBusy() {
                return disable.isBound();
            }
        };
        Consumer<Boolean> write = disabled -> {
            if (!disable.isBound()) {
                field.disabled().set(disabled);
            }
        };
        Undo shared = disableBindings(disable);
        Disposable binding = TwoWay.<Boolean>start(control, field.disabled(), write, editor);
        shared.add(binding);
        undo.add(() -> shared.remove(binding));
    }

    /** The fields of one control share its claim on the property, so that only a binding of another kind replaces them. */
    private Undo disableBindings(BooleanProperty disable) {
        Map<Object, Object> properties =
                control instanceof Node node ? node.getProperties() : ((MenuItem) control).getProperties();
        if (properties.get(DISABLE_BINDINGS) instanceof Undo existing) {
            return existing;
        }
        Undo shared = new Undo();
        Lifetime.of(control).claim(disable, () -> shared);
        properties.put(DISABLE_BINDINGS, shared);
        shared.add(() -> properties.remove(DISABLE_BINDINGS));
        return shared;
    }
}
