package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.lifetime.Lifetime;

/** The usual {@link Target}: one control, and a function that connects its value. */
record ControlTarget<T extends @Nullable Object>(EventTarget control, Wire<T> wire) implements Target<T> {

    /** Connects the value of a control. */
    interface Wire<T extends @Nullable Object> {
        void connect(Model<T> model, Undo undo);
    }

    static <T extends @Nullable Object> ControlTarget<T> of(EventTarget control, Editor<T> editor) {
        return new ControlTarget<T>(control, (model, undo) -> undo.add(model.connect(control, editor)));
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
        return Undo.claim(control, TwoWay.class, setUp);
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
        undo.add(Lifetime.of(control).claim(disable, () -> TwoWay.start(control, field.disabled(), write, editor)));
    }
}
