package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import reatom.core.ControlFlow;

/** Read-only text. */
final class ReadOnlyText {
    static final String NOTHING = "–";

    private ReadOnlyText() {}

    /** Makes a field whose text can be selected and copied. */
    static Node text(Supplier<String> text) {
        TextField field = styled(new TextField(), "tweak-monitor");
        field.setEditable(false);
        bind(field, TextField::textProperty, text);
        return field;
    }

    /** Returns the text of a value, or of the error that stands in its place. */
    static <T extends @Nullable Object> String describe(
            Supplier<T> source, @Nullable Function<? super T, String> format) {
        T value;
        try {
            value = source.get();
        } catch (RuntimeException error) {
            return error instanceof ControlFlow
                    ? "…"
                    : "Error: "
                            + requireNonNullElse(
                                    error.getMessage(), error.getClass().getSimpleName());
        }
        if (value == null) {
            return NOTHING;
        }
        if (format != null) {
            return format.apply(value);
        }
        return value instanceof Number number
                ? NumberTypes.format(number)
                : LabeledValue.of(value).label();
    }
}
