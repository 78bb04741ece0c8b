package reatom.javafx.control;

import javafx.event.EventTarget;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.form.Field;
import reatom.core.form.Forms;

/**
 * What a control is bound to.
 *
 * @param field the atom, if it is bound as a field
 * @param edited runs before each edit is written
 */
record Model<T extends @Nullable Object>(
        Atom<T> atom, @Nullable Field<T> field, Runnable edited) {

    void write(T value) {
        edited.run();
        if (field != null) {
            field.change(value);
        } else {
            atom.set(value);
        }
    }

    Disposable connect(EventTarget control, Editor<T> editor) {
        return TwoWay.<T>start(control, atom, this::write, editor);
    }

    /** Returns the model of this one's text. */
    Model<String> as(Atom<String> text) {
        return new Model<String>(text, null, edited);
    }

    /** Returns the field that keeps drafts: this one, or one around a stand-in, so that a plain atom is not extended. */
    Field<T> drafts() {
        return field != null
                ? field
                : Reatom.<T>writableComputed(atom, atom::set).extend(Forms.<T>withField());
    }
}
