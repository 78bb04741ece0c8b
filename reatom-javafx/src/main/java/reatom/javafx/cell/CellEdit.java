package reatom.javafx.cell;

import java.util.Optional;
import java.util.function.Function;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.check.LostEditCheck;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.control.Controls;
import reatom.javafx.control.DeferredEdit;
import reatom.javafx.control.ErrorDisplay;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.selection.RowEditor;

/**
 * One edit of a row's atom, in a text field. Enter commits, and so do Tab and leaving; Escape cancels. It belongs to its row and not
 * to a cell, so reusing a cell cannot give the text to another row.
 */
final class CellEdit<S, E extends @Nullable Object> {
    final TextField input = new TextField();

    private final Context context = Context.current();
    private final Function<? super S, ? extends Atom<E>> edited;

    /** The atom of the row. An immutable row gets another one each time that it is replaced. */
    private final Atom<Atom<E>> target;

    private final @Nullable Field<E> field;
    private final DeferredEdit<E> edit;
    private final Disposable binding;
    private final Disposable complaint;

    private CellEditor<S, E> editor;
    private S row;
    private ColumnCell.Ending ending;
    private boolean ended;

    /** Whether the user has moved on, and has not cancelled or just lost sight of the row. */
    private boolean blurred;

    /** Guarded by the context, because a submit may save the text on any thread. */
    private boolean written;

    private E last;

    CellEdit(CellEditor<S, E> editor, S row, Function<? super S, ? extends Atom<E>> edited, TextFormat<E> format) {
        this.editor = editor;
        this.row = row;
        this.edited = edited;
        Atom<E> atom = edited.apply(row);
        last = atom.get();
        ending = editor.host.ending(row);
        field = atom instanceof Field<E> holder ? holder : null;
        target = Reatom.atom(atom);
        Atom<E> value = Reatom.<E>writableComputed(() -> target.get().get(), this::write);
        Wiring.inheritSecrecy(value, atom);
        edit = new DeferredEdit<E>(input, value, format, field);
        binding = edit.connect(this::leave);
        complaint =
                Lifetime.of(input).<@Nullable String>track(this::problem, text -> ErrorDisplay.explain(input, text));
        listen();
    }

    boolean isOf(@Nullable S other) {
        return row.equals(other);
    }

    /** Goes on in another cell. Returns false if the row has another field by now, which makes it another record. */
    boolean moveTo(CellEditor<S, E> next, S replacement) {
        boolean[] same = {!ended};
        if (!ended && replacement != row) {
            Callbacks.run(context, () -> {
                Atom<E> atom = edited.apply(replacement);
                same[0] = field == null || field == atom;
                if (same[0]) {
                    target.set(atom);
                } else {
                    edit.cancel();
                }
            });
        }
        if (same[0]) {
            // The next cell fires a start of its own.
            ending.fire(false, null);
            editor = next;
            row = replacement;
            ending = next.host.ending(replacement);
        }
        return same[0];
    }

    void leave() {
        end(edit::leave, false);
    }

    private void listen() {
        input.setOnAction(event -> {
            event.consume();
            if (save()) {
                end(() -> {}, true);
            }
        });
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                end(edit::cancel, false);
            } else if (event.getCode() == KeyCode.TAB
                    && !event.isControlDown()
                    && !event.isAltDown()
                    && !event.isMetaDown()) {
                tab(event);
            }
        });
        input.focusedProperty().addListener((property, was, focused) -> {
            // A window that loses the focus keeps its focus owner, and its edit.
            if (!focused && editor.holds(this) && !RowEditor.hasFocus(editor.host.cell(), input)) {
                blurred = true;
                lostFocus();
            }
        });
    }

    /** A button that the user is clicking may submit the field's form, so refused text stays until the click is over. */
    private void lostFocus() {
        Scene scene = input.getScene();
        if (field == null
                || scene == null
                || !(scene.getFocusOwner() instanceof ButtonBase button && button.isPressed())
                || save()) {
            leave();
            return;
        }
        scene.addEventFilter(MouseEvent.MOUSE_RELEASED, new EventHandler<MouseEvent>() {
            @Override
            public void handle(MouseEvent release) {
                scene.removeEventFilter(MouseEvent.MOUSE_RELEASED, this);
                FxThread.later(CellEdit.this::afterClick);
            }
        });
    }

    private void afterClick() {
        if (ended || RowEditor.hasFocus(editor.host.cell(), input)) {
            return;
        }
        if (editor.holds(this) && edit.hasFailedSubmit()) {
            input.requestFocus();
        } else {
            leave();
        }
    }

    private boolean save() {
        boolean[] saved = {true};
        Callbacks.run(context, () -> saved[0] = edit.commit());
        return saved[0];
    }

    /** In the last cell, the key goes on to move the focus out of the table. */
    private void tab(KeyEvent event) {
        NextCell<S> next = NextCell.of(editor.host, event.isShiftDown() ? -1 : 1);
        if (!save()) {
            event.consume();
        } else if (next != null) {
            event.consume();
            blurred = true;
            end(() -> {}, false);
            next.open();
        }
    }

    private void end(Runnable settle, boolean entered) {
        if (ended) {
            return;
        }
        ended = true;
        if (editor.holds(this)) {
            editor.close();
        }
        Callbacks.run(context, () -> {
            settle.run();
            // The field is never told of the focus, since its control in a detail view would then take that.
            if (field != null && (written || entered || blurred)) {
                field.focusOut();
            }
        });
        binding.dispose();
        complaint.dispose();
        if (!written && !entered) {
            ending.fire(false, null);
        } else if (!context.isClosed()) {
            ending.fire(
                    true,
                    context.detached(() -> Optional.ofNullable(editor.committed.apply(row, last)))
                            .orElse(null));
        }
    }

    /** Notes the value first, since the write may end this edit. */
    private void write(E value) {
        boolean writtenBefore = written;
        E lastBefore = last;
        written = true;
        last = value;
        try {
            LostEditCheck.beforeEdit(() -> edited.apply(row));
            Controls.<E>writeEdit(target.get(), value);
        } catch (RuntimeException refusal) {
            written = writtenBefore;
            last = lastBefore;
            throw refusal;
        }
    }

    private @Nullable String problem() {
        String own = edit.problem();
        return own != null || field == null ? own : field.error().get();
    }
}
