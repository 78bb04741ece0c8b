package reatom.javafx.quirk;

import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * What right the focused node has to a pressed key, ahead of a shortcut. JavaFX has no type for editors. So a node counts as one
 * if it takes an input method or tells screen readers that it is text, and a node of an unknown kind is offered the key.
 */
public enum KeyClaim {
    /** The key edits no text there. */
    NONE,
    /** The key edits the node's text. */
    EDITS,
    /** The key is the node's if that consumes the press. */
    IF_CONSUMED,
    /** The key is the node's if that consumes the press, or the character which follows. */
    IF_TYPED;

    /** Returns the claim of the event's target. If a shortcut took the last undo, it also takes the redo. */
    public static KeyClaim on(KeyEvent event, KeyPlatform platform, boolean pageUndidLast) {
        if (!(event.getTarget() instanceof Node node)) {
            return NONE;
        }
        TextInputControl text = textOf(node);
        if (text == null && !isOtherEditor(node) && isStockControl(node)) {
            return NONE;
        } else if (platform.undoesOrRedoes(event)) {
            if (text != null && text.hasProperties() && text.getProperties().containsKey(KeyClaim.class)) {
                return NONE;
            }
            // Typing is the newest step, so it is undone first.
            boolean redoes = !pageUndidLast && (event.isShiftDown() || event.getCode() == KeyCode.Y);
            return text == null ? IF_CONSUMED : text.isUndoable() || (redoes && text.isRedoable()) ? EDITS : NONE;
        }
        boolean editor = text != null || isOtherEditor(node);
        boolean mayRead = editor || node.getOnKeyTyped() != null || !StockClasses.isOfJavaFx(node.getClass());
        if (!platform.edits(event)) {
            return mayRead && platform.mayType(event) ? IF_TYPED : NONE;
        }
        return editor ? EDITS : mayRead && platform.types(event) ? IF_TYPED : IF_CONSUMED;
    }

    /**
     * Says whether the typing in {@code text} is in the application's history. If so, the application's undo goes first: the
     * input's own undo would be recorded there as one more edit, which the next undo would bring back.
     */
    public static void setTypingInHistory(TextInputControl text, boolean inHistory) {
        if (inHistory) {
            text.getProperties().put(KeyClaim.class, true);
        } else if (text.hasProperties()) {
            text.getProperties().remove(KeyClaim.class);
        }
    }

    /** These controls keep the focus themselves, and pass keys on to their editors. */
    private static @Nullable TextInputControl textOf(Node node) {
        if (node instanceof Spinner<?> spinner && spinner.isEditable()) {
            return spinner.getEditor();
        } else if (node instanceof ComboBox<?> box && box.isEditable()) {
            return box.getEditor();
        } else if (node instanceof DatePicker picker && picker.isEditable()) {
            return picker.getEditor();
        }
        return node instanceof TextInputControl text ? text : null;
    }

    private static boolean isOtherEditor(Node node) {
        return !isStockControl(node)
                && (node.getInputMethodRequests() != null
                        || node.getOnInputMethodTextChanged() != null
                        || node.getAccessibleRole() == AccessibleRole.TEXT_AREA
                        || node.getAccessibleRole() == AccessibleRole.TEXT_FIELD);
    }

    /** A subclass of a list or a button is still a list or a button. */
    private static boolean isStockControl(Node node) {
        Class<?> type = node.getClass();
        while (!StockClasses.isOfJavaFx(type)) {
            type = type.getSuperclass();
        }
        return node instanceof Control && type != Control.class;
    }
}
