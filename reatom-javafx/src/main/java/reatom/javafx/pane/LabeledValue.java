package reatom.javafx.pane;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A value with the text that a drop-down or a button shows for it. */
record LabeledValue<T extends @Nullable Object>(String label, T value) {

    /** Labels a value with its text. A constant such as {@code EASE_IN} becomes "Ease in". */
    static <T extends @Nullable Object> LabeledValue<T> of(T value) {
        String text = String.valueOf(value);
        if (value instanceof Enum<?> constant && text.equals(constant.name()) && text.matches("[A-Z0-9_]+")) {
            text = text.charAt(0) + text.substring(1).replace('_', ' ').toLowerCase(Locale.ROOT);
        }
        return new LabeledValue<T>(text, value);
    }

    @Override
    public String toString() {
        return label;
    }
}
