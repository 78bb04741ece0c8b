package reatom.javafx.control;

import java.util.function.Consumer;
import javafx.event.EventTarget;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;

/**
 * The atom or field that a control is bound to.
 *
 * @param field the atom, if it is bound as a field
 * @param edited runs before each edit of a field is written
 * @param writer takes the values that the user picks
 */
record BoundAtom<T extends @Nullable Object>(
        Atom<T> atom, @Nullable Field<T> field, Runnable edited, Consumer<T> writer) {

    void write(T value) {
        edited.run();
        writer.accept(value);
    }

    Disposable connect(EventTarget control, ControlAdapter<T> adapter) {
        return TwoWayBinding.<T>start(control, atom, this::write, adapter);
    }

    /** Returns the edit of the value as the text of {@code input}. */
    TextEdit<T> editIn(TextInputControl input, TextFormat<T> format) {
        return field != null
                ? new FieldEdit<T>(input, field, format, edited)
                : new TextEdit<T>(input, atom, format, atom instanceof Field<T> holder ? holder : null);
    }
}
