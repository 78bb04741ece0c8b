package reatom.javafx.pane;

import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.form.Field;

/**
 * The row of a pane that a text field is in.
 *
 * @param problem what is wrong with the user's input, shown under the row; empty if nothing is
 * @param field the row's atom, if it is a field of a form
 */
record EditRow(String label, Atom<String> problem, @Nullable Field<?> field) {

    /** Returns this row as it is for one part of its value, such as an axis. */
    EditRow part(String name) {
        return new EditRow((label + " " + name).strip(), problem, field);
    }
}
