package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.javafx.ReatomFx.whileShowing;

import java.util.Comparator;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.form.Field;
import reatom.javafx.control.NodeRevealer;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.OwnerTree;

/** Takes the user to the row of a form's field when that asks for the focus, as after a failed submit. */
final class FieldRow {
    private final Context context = Context.current();
    private final Node row;
    private final Field<?> field;

    /** The error is followed only from a request until it is gone, since that subscription keeps the row showing. */
    private final Atom<Boolean> atFault = atom(false);

    FieldRow(Node row, Field<?> field) {
        this.row = row;
        this.field = field;
        whileShowing(row, () -> {
            NodeRevealer.onUnansweredRequest(field, this::reveal);
            effect(() -> {
                if (atFault.get() && field.error().get() == null) {
                    atFault.set(false);
                }
            });
        });
    }

    /** Returns the error to show under the row, or no text. Tracked. */
    String error() {
        return atFault.get() ? requireNonNullElse(field.error().get(), "") : "";
    }

    private void reveal() {
        if (row.getScene() == null) {
            return;
        }
        Contexts.run(context, () -> atFault.set(true));
        NodeRevealer.open(row);
        if (!OwnerTree.below(row).contains(row.getScene().getFocusOwner())) {
            OwnerTree.below(row).stream()
                    .filter(Node.class::isInstance)
                    .map(Node.class::cast)
                    .filter(Node::isFocusTraversable)
                    .min(Comparator.comparing(node -> !(node instanceof TextInputControl)))
                    .ifPresent(Node::requestFocus);
        }
        NodeRevealer.settleOn(row);
    }
}
