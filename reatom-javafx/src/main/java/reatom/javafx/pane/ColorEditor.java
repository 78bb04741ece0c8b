package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;
import static reatom.javafx.ReatomFx.bindValue;

import java.util.HexFormat;
import java.util.function.Consumer;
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

    static Region ofColor(Atom<@Nullable Color> value, String label, Atom<String> problem) {
        Supplier<String> text = () -> {
            Color color = value.get();
            return color == null ? "" : hex(color);
        };
        return draw(text, () -> requireNonNullElse(value.get(), Color.TRANSPARENT), value::set, label, problem);
    }

    static Region ofText(Atom<@Nullable String> value, String label, Atom<String> problem) {
        Supplier<String> text = () -> requireNonNullElse(value.get(), "");
        return draw(
                text,
                () -> isHex(text.get()) ? Color.web(text.get()) : Color.TRANSPARENT,
                color -> value.set(hex(color).substring(0, "#rrggbb".length())),
                label,
                problem);
    }

    private static Region draw(
            Supplier<String> text, Supplier<Color> color, Consumer<Color> write, String label, Atom<String> problem) {
        ColorPicker picker = new ColorPicker();
        picker.setAccessibleText(label);
        bindValue(picker, Reatom.<Color>writableComputed(color, write));
        DraftField input = new DraftField(text, typed -> write.accept(parse(typed)), label, problem);
        return Layouts.pair(input.field, picker);
    }

    private static Color parse(String text) {
        try {
            return Color.web(text.strip());
        } catch (IllegalArgumentException | IndexOutOfBoundsException unknown) {
            throw new BadInput("Enter a colour, such as #3366cc");
        }
    }
}
