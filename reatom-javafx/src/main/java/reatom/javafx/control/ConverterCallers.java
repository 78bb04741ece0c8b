package reatom.javafx.control;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ObjectPropertyBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.ComboBoxPopupControl;
import javafx.util.StringConverter;

/**
 * Tells what a spinner, a date picker or a combo box does to its own editor from what a user or a program does. JavaFX has no
 * event for that: {@code cancelEdit}, a repaint and a cell of the popup all make the same call of the converter. So this looks
 * at the caller. It does the same for a text input that has a {@link TextFormatter}.
 */
final class ConverterCallers {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    private static final Set<Class<?>> CONTROLS =
            Set.of(Spinner.class, DatePicker.class, ComboBox.class, ComboBoxPopupControl.class);
    private static final Set<String> TEXT_CHANGES = Set.of("setText", "replaceText", "undo", "redo");

    /** Why a converter is asked for a text. */
    enum Purpose {
        CANCEL_EDIT,
        FILL_EDITOR,
        OTHER
    }

    private ConverterCallers() {}

    /** To be called from {@link StringConverter#toString(Object)}. */
    static Purpose ofConversion() {
        return STACK.walk(frames -> frames.skip(2)
                .findFirst()
                .filter(ConverterCallers::isControl)
                .map(caller -> caller.getMethodName().equals("cancelEdit") ? Purpose.CANCEL_EDIT : Purpose.FILL_EDITOR)
                .orElse(Purpose.OTHER));
    }

    /** Whether the control itself made the change of its editor's text that a listener is being told of. */
    static boolean isSettingText() {
        return STACK.walk(
                frames -> frames.dropWhile(frame -> !(isInput(frame) && TEXT_CHANGES.contains(frame.getMethodName())))
                        .dropWhile(ConverterCallers::isInput)
                        .findFirst()
                        .filter(ConverterCallers::isControl)
                        .isPresent());
    }

    /**
     * Whether {@code input} made the change that a listener is being told of, to show the value of its formatter: as the focus
     * moves, on Enter and Escape, or for a new formatter. A value that a program gives to the formatter does not count.
     */
    static boolean isReformatting(TextInputControl input) {
        if (input.getTextFormatter() == null || input.getTextFormatter().getValueConverter() == null) {
            return false;
        }
        List<StackFrame> callers = STACK.walk(frames -> frames.dropWhile(
                        frame -> !(isInput(frame) && TEXT_CHANGES.contains(frame.getMethodName())))
                .takeWhile(frame ->
                        isInput(frame) || isFormatter(frame) || frame.getDeclaringClass() == ObjectPropertyBase.class)
                .toList());
        List<String> names = callers.stream().map(StackFrame::getMethodName).toList();
        return names.contains("updateText")
                && (names.contains("commitValue") || callers.stream().noneMatch(ConverterCallers::isFormatter));
    }

    private static boolean isFormatter(StackFrame frame) {
        return frame.getDeclaringClass().getNestHost() == TextFormatter.class;
    }

    private static boolean isInput(StackFrame frame) {
        return frame.getDeclaringClass().getNestHost() == TextInputControl.class;
    }

    private static boolean isControl(StackFrame frame) {
        return CONTROLS.contains(frame.getDeclaringClass());
    }
}
