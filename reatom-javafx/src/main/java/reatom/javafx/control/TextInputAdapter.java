package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.beans.value.ChangeListener;
import javafx.event.EventHandler;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputMethodEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** Edits the text of a text input without disturbing its caret, its undo history or an input method. */
class TextInputAdapter implements ControlAdapter<String> {
    private static final Pattern DROPPED_FROM_A_LINE = Pattern.compile("\\p{Cntrl}");
    private static final Pattern DROPPED_FROM_AN_AREA = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");

    private final TextInputControl input;
    private boolean composing;

    /** Makes the adapter of {@code input}. It shows null as no text. */
    TextInputAdapter(TextInputControl input) {
        this.input = requireNonNull(input, "input");
    }

    /** Returns what is left of {@code text} in {@code input}, which drops control characters such as line breaks. */
    static String asShown(TextInputControl input, String text) {
        return (input instanceof TextArea ? DROPPED_FROM_AN_AREA : DROPPED_FROM_A_LINE)
                .matcher(text)
                .replaceAll("");
    }

    @Override
    public String read() {
        return orEmpty(input.getText());
    }

    @Override
    public boolean shows(String value) {
        return read().equals(asShown(input, orEmpty(value)));
    }

    @Override
    public boolean isBusy() {
        return composing;
    }

    /** The history goes: undoing into the text of another record would write that to this one. */
    @Override
    public void show(String value) {
        keepingSelection(() -> setText(orEmpty(value)));
    }

    /** The edit is undone and made again as corrected. Left in the history, it would be corrected after every undo. */
    @Override
    public void correct(String value) {
        String text = orEmpty(value);
        keepingSelection(() -> {
            if (!input.isUndoable() || hasValueFormatter()) {
                setText(text);
                return;
            }
            input.undo();
            if (!shows(text)) {
                Difference difference = Difference.between(read(), text);
                input.replaceText(
                        difference.start, difference.oldEnd, text.substring(difference.start, difference.newEnd));
            }
        });
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        Consumer<Boolean> compose = now -> {
            boolean ended = composing && !now;
            composing = now;
            if (ended) {
                released.run();
            }
        };
        ChangeListener<String> text = (property, was, is) -> edited.run();
        ChangeListener<Boolean> focus = (property, was, is) -> compose.accept(false);
        EventHandler<InputMethodEvent> inputMethod =
                event -> compose.accept(!event.getComposed().isEmpty());
        input.textProperty().addListener(text);
        input.focusedProperty().addListener(focus);
        input.addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, inputMethod);
        return () -> {
            input.textProperty().removeListener(text);
            input.focusedProperty().removeListener(focus);
            input.removeEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, inputMethod);
        };
    }

    boolean hasValueFormatter() {
        return input.getTextFormatter() != null && input.getTextFormatter().getValueConverter() != null;
    }

    /** A formatter reads the text that is set. It would write it in its own way as the focus moves, so it does that now. */
    private void setText(String text) {
        input.setText(text);
        if (hasValueFormatter()) {
            input.cancelEdit();
            input.setText(input.getText());
        }
    }

    private void keepingSelection(Runnable change) {
        String before = read();
        int anchor = input.getAnchor();
        int caret = input.getCaretPosition();
        change.run();
        Difference difference = Difference.between(before, read());
        input.selectRange(difference.move(anchor), difference.move(caret));
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    /** The part in which two texts differ, between what they share at both ends. */
    private record Difference(int start, int oldEnd, int newEnd) {

        static Difference between(String before, String after) {
            int start = 0;
            int oldEnd = before.length();
            int newEnd = after.length();
            while (start < oldEnd && start < newEnd && before.charAt(start) == after.charAt(start)) {
                start++;
            }
            while (oldEnd > start && newEnd > start && before.charAt(oldEnd - 1) == after.charAt(newEnd - 1)) {
                oldEnd--;
                newEnd--;
            }
            return new Difference(start, oldEnd, newEnd);
        }

        /** Returns where a position in the old text lies in the new one. */
        int move(int position) {
            if (position <= start) {
                return position;
            }
            return position >= oldEnd ? position + newEnd - oldEnd : Math.min(position, newEnd);
        }
    }
}
