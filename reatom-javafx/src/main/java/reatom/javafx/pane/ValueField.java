package reatom.javafx.pane;

import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;

import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.form.TextFormat;
import reatom.javafx.control.DeferredEdit;
import reatom.javafx.lifetime.Lifetime;

/** A text field for a value, which Enter or leaving commits and Escape cancels. Its row shows why text was refused. */
final class ValueField<T extends @Nullable Object> {
    final TextField input = new TextField();
    final DeferredEdit<T> edit;

    private final EditRow row;
    private boolean complaining;

    ValueField(Atom<T> value, TextFormat<T> format, EditRow row) {
        this.row = row;
        edit = new DeferredEdit<T>(input, value, format, row.field());
        edit.connect(edit::leave);
        input.setAccessibleText(row.label());
        bindPseudoClass(input, "invalid", () -> edit.problem() != null);
        Lifetime.of(input).<@Nullable String>track(edit::problem, this::complain);
        onAction(input, edit::commit);
        input.addEventFilter(KeyEvent.KEY_PRESSED, handler(event -> {
            if (event.getCode() == KeyCode.ESCAPE && edit.isOpen()) {
                edit.cancel();
                event.consume();
            }
        }));
        input.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                edit.leave();
            }
        });
    }

    private void complain(@Nullable String problem) {
        if (problem != null) {
            row.problem().set((row.label().isEmpty() ? "" : row.label() + ": ") + problem);
        } else if (complaining) {
            row.problem().set("");
        }
        complaining = problem != null;
    }
}
