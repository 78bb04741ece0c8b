package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;
import static reatom.javafx.ReatomFx.bindValue;

import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.form.TextFormat;

/** A field for a colour's hexadecimal form, beside a picker. */
final class ColorEditor {
    private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}");

    private ColorEditor() {}

    static boolean isHex(String text) {
        return HEX.matcher(text).matches();
    }

    /** Returns "#rrggbb", followed by the opacity if the colour is not opaque. */
    static String hex(Color color) {
        return DoubleStream.of(color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity())
                .limit(color.isOpaque() ? 3 : 4)
                .mapToObj(part -> HexFormat.of().toHexDigits((byte) Math.round(part * 255)))
                .collect(Collectors.joining("", "#", ""));
    }

    static Region ofColor(Atom<@Nullable Color> value, EditRow row) {
        Atom<Color> color =
                Reatom.<Color>writableComputed(() -> requireNonNullElse(value.get(), Color.TRANSPARENT), value::set);
        return ColorEditor.<Color>draw(value, TextFormat.of(ColorEditor::hex, ColorEditor::parse), color, row);
    }

    static Region ofText(Atom<@Nullable String> value, EditRow row) {
        Supplier<Color> read = () -> {
            String text = value.get();
            return text != null && isHex(text) ? Color.web(text) : Color.TRANSPARENT;
        };
        Atom<Color> color = Reatom.<Color>writableComputed(read, picked -> value.set(opaqueHex(picked)));
        return ColorEditor.<String>draw(value, TextFormat.of(text -> text, text -> opaqueHex(parse(text))), color, row);
    }

    @SuppressWarnings("NullAway") // A format takes null, though this one never gives it.
    private static <T> Region draw(Atom<@Nullable T> value, TextFormat<T> format, Atom<Color> color, EditRow row) {
        ColorPicker picker = new ColorPicker();
        picker.setAccessibleText(row.label());
        bindValue(picker, color);
        return PaneLayouts.pair(new ValueField<@Nullable T>(value, format, row).input, picker);
    }

    private static String opaqueHex(Color color) {
        return hex(color).substring(0, "#rrggbb".length());
    }

    private static Color parse(String text) {
        try {
            return Color.web(text.strip());
        } catch (IllegalArgumentException | IndexOutOfBoundsException unknown) {
            throw new IllegalArgumentException("Enter a colour, such as #3366cc");
        }
    }
}
