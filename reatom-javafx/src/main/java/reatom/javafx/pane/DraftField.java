package reatom.javafx.pane;

import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.javafx.lifetime.Contexts;

/**
 * A text field whose text is a draft until Enter or leaving commits it, so that the 1 of "16" is never a font size. Escape
 * drops the draft. So does leaving with one that cannot be read.
 */
final class DraftField {
    final TextField field = new TextField();

    private final Atom<Optional<String>> draft = atom(Optional.empty());
    private final Atom<Boolean> invalid = atom(false);
    private final Consumer<String> write;
    private final String label;
    private final Atom<String> problem;

    /** {@code write} throws {@link BadInput} to refuse a text. */
    DraftField(Supplier<String> read, Consumer<String> write, String label, Atom<String> problem) {
        this.write = write;
        this.label = label;
        this.problem = problem;
        field.setAccessibleText(label);
        bindValue(field, Reatom.<String>writableComputed(() -> draft.get().orElseGet(read), this::setDraft));
        bindPseudoClass(field, "invalid", invalid);
        onAction(field, this::commit);
        field.addEventFilter(KeyEvent.KEY_PRESSED, handler(event -> {
            if (event.getCode() == KeyCode.ESCAPE && draft.get().isPresent()) {
                setDraft(null);
                event.consume();
            }
        }));
        Context context = Context.current();
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                Contexts.run(context, () -> {
                    commit();
                    setDraft(null);
                });
            }
        });
    }

    private void commit() {
        if (draft.get().isPresent()) {
            edit(text -> write.accept(text.orElseThrow()));
        }
    }

    /** Runs an edit, which is given the draft and replaces it, or shows why it was refused. */
    void edit(Consumer<Optional<String>> edit) {
        try {
            edit.accept(draft.get());
            setDraft(null);
        } catch (BadInput refused) {
            invalid.set(true);
            problem.set((label.isEmpty() ? "" : label + ": ") + refused.getMessage());
        }
    }

    private void setDraft(@Nullable String text) {
        draft.set(Optional.ofNullable(text));
        invalid.set(false);
        problem.set("");
    }
}
