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
 * The usual {@link Bindable}: one control, and a function that connects its value.
 *
 * @param property where the control keeps the value; a binding replaces only an earlier one of the same property
 */
record BindableControl<T extends @Nullable Object>(EventTarget control, Observable property, ValueConnector<T> wire)
        implements Bindable<T> {

    private static final Object DISABLE_BINDINGS = new Object();

    /** Connects the value of a control. */
    interface ValueConnector<T extends @Nullable Object> {
        void connect(BoundAtom<T> bound, BindingCleanup cleanup);
    }

    static <T extends @Nullable Object> BindableControl<T> of(
            EventTarget control, Observable property, ControlAdapter<T> adapter) {
        return new BindableControl<T>(
                control, property, (bound, cleanup) -> cleanup.add(bound.connect(control, adapter)));
    }

    @Override
    public Disposable bind(Atom<T> atom) {
        UnshownErrorCheck.boundAsValue(requireNonNull(atom, "atom"));
        return claim(cleanup ->
                wire.connect(new BoundAtom<T>(atom, null, () -> {}, byGesture(atom, atom::set, cleanup)), cleanup));
    }

    @Override
    public Disposable bindField(Field<T> field) {
        requireNonNull(field, "field");
        return claim(cleanup -> {
            Runnable edited = () -> {};
            if (control instanceof Node node) {
                FieldFocus focus = new FieldFocus(node, field);
                focus.connect(cleanup);
                edited = focus::entered;
                ErrorDisplay.onControl(node, field, cleanup);
                connectDisabled(node.disableProperty(), field, cleanup);
            } else if (control instanceof MenuItem item) {
                connectDisabled(item.disableProperty(), field, cleanup);
            }
            wire.connect(new BoundAtom<T>(field, field, edited, byGesture(field, field::change, cleanup)), cleanup);
        });
    }

    private Consumer<T> byGesture(Atom<T> atom, Consumer<T> writer, BindingCleanup cleanup) {
        return control instanceof Node node ? new RecordGesture<T>(node, atom, writer, cleanup)::write : writer;
    }

    private Disposable claim(Consumer<BindingCleanup> setUp) {
        return BindingCleanup.claim(control, property, setUp);
    }

    /** A control that is locked by another binding, as while its form submits, must not switch its field's validation off. */
    private void connectDisabled(BooleanProperty disable, Field<T> field, BindingCleanup cleanup) {
        ControlAdapter<Boolean> adapter = new PropertyAdapter<Boolean>(disable) {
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
        BindingCleanup shared = disableBindings(disable);
        Disposable binding = TwoWayBinding.<Boolean>start(control, field.disabled(), write, adapter);
        shared.add(binding);
        cleanup.add(() -> shared.remove(binding));
    }

    /** The fields of one control share its claim on the property, so that only a binding of another kind replaces them. */
    private BindingCleanup disableBindings(BooleanProperty disable) {
        Map<Object, Object> properties =
                control instanceof Node node ? node.getProperties() : ((MenuItem) control).getProperties();
        if (properties.get(DISABLE_BINDINGS) instanceof BindingCleanup existing) {
            return existing;
        }
        BindingCleanup shared = new BindingCleanup();
        Lifetime.of(control).claim(disable, () -> shared);
        properties.put(DISABLE_BINDINGS, shared);
        shared.add(() -> properties.remove(DISABLE_BINDINGS));
        return shared;
    }
}
