package reatom.javafx.control;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.draft.Gestures;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Follows the presses and drags in a control. The writes of one drag are announced as one {@linkplain Gestures gesture}.
 *
 * <p>A gesture must not reach another record, as when the control's {@link RowAtom} moves to one or its editor loads one.
 * The rest of the press or the drag then writes nothing. The popup of a row's control closes.
 *
 * @param <T> the type of the value
 */
final class RecordGesture<T extends @Nullable Object> {
    private final Context context = FxThread.install();
    private final Node control;
    private final Atom<T> atom;
    private final Consumer<T> writer;
    private Optional<Object> shown = Optional.empty();
    private @Nullable Press press;

    /** A mouse button or the space bar that is down, and the record that the control showed when it went down. */
    private static final class Press {
        final boolean byKey;
        final Optional<Object> record;

        Press(boolean byKey, Optional<Object> record) {
            this.byKey = byKey;
            this.record = record;
        }
    }

    RecordGesture(Node control, Atom<T> atom, Consumer<T> writer, BindingCleanup cleanup) {
        this.control = control;
        this.atom = atom;
        this.writer = writer;
        if (atom instanceof RowAtom<?, T> part) {
            cleanup.add(Lifetime.of(control).<Optional<Object>>track(part::record, this::show));
        }
        cleanup.filter(control, MouseEvent.MOUSE_PRESSED, event -> begin(false));
        cleanup.filter(control, MouseEvent.MOUSE_RELEASED, event -> endAfterEvent());
        // A release is lost if a window opens or closes meanwhile.
        cleanup.filter(control, MouseEvent.MOUSE_MOVED, event -> press = null);
        cleanup.filter(control, KeyEvent.KEY_PRESSED, this::keyPressed);
        cleanup.filter(control, KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.SPACE) {
                endAfterEvent();
            }
        });
    }

    /** Writes an edit, unless it is part of a gesture that began on another record. */
    void write(T value) {
        Press down = press;
        if (down == null) {
            writer.accept(value);
        } else if (down.record.equals(atom instanceof RowAtom<?, T> part ? part.record() : loaded())) {
            if (down.byKey) {
                writer.accept(value);
            } else {
                Gestures.extend(atom, () -> writer.accept(value));
            }
        }
    }

    private void begin(boolean byKey) {
        Contexts.run(context, () -> {
            press = new Press(byKey, atom instanceof RowAtom<?, T> ? shown : loaded());
            if (!byKey) {
                Gestures.end(atom);
            }
        });
    }

    private Optional<Object> loaded() {
        return Optional.of(Gestures.recordOf(atom));
    }

    private void show(Optional<Object> record) {
        if (record.equals(shown)) {
            return;
        }
        shown = record;
        if (control instanceof ComboBoxBase<?> box) {
            box.hide();
        } else if (control instanceof ChoiceBox<?> box) {
            box.hide();
        }
    }

    /** A key that is held repeats its press. */
    private void keyPressed(KeyEvent event) {
        if (event.getCode() == KeyCode.SPACE) {
            if (press == null || !press.byKey) {
                begin(true);
            }
        } else if (!event.getCode().isModifierKey()) {
            press = null;
        }
    }

    /** A button acts on the release. */
    private void endAfterEvent() {
        Press ending = press;
        FxThread.later(() -> {
            if (press == ending) {
                press = null;
            }
        });
    }
}
