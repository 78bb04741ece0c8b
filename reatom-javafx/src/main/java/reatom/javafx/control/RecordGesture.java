package reatom.javafx.control;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Keeps a gesture in a control from reaching another record when the control's {@link RowAtom} moves to that. The rest of a
 * press or a drag writes nothing, and a popup closes.
 *
 * @param <T> the type of the value
 */
final class RecordGesture<T extends @Nullable Object> {
    private final Node control;
    private final RowAtom<?, T> atom;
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

    RecordGesture(Node control, RowAtom<?, T> atom, BindingCleanup cleanup) {
        this.control = control;
        this.atom = atom;
        cleanup.add(Lifetime.of(control).<Optional<Object>>track(atom::record, this::show));
        cleanup.filter(control, MouseEvent.MOUSE_PRESSED, event -> press = new Press(false, shown));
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
        if (press == null || press.record.equals(atom.record())) {
            atom.set(value);
        }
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
                press = new Press(true, shown);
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
