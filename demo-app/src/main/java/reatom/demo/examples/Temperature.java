package reatom.demo.examples;

import static reatom.core.Reatom.atom;
import static reatom.core.extension.Extensions.lens;
import static reatom.core.form.Forms.withField;
import static reatom.demo.common.FormUi.captioned;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bindField;

import java.math.BigDecimal;
import java.math.RoundingMode;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;

/** Two fields that are lenses on the temperature last typed, so rounding never rewrites what the user is typing. */
final class Temperature {
    private Temperature() {}

    static Node create() {
        Atom<@Nullable Reading> typed = atom(null, "temperature");
        return new HBox(16, input("Celsius", Scale.CELSIUS, typed), input("Fahrenheit", Scale.FAHRENHEIT, typed));
    }

    @SuppressWarnings("NullAway") // It infers no nullness through extend.
    private static Node input(String caption, Scale scale, Atom<@Nullable Reading> typed) {
        Atom<@Nullable BigDecimal> degrees = lens(
                typed,
                reading -> reading == null ? null : reading.in(scale),
                (old, number) -> number == null ? null : new Reading(number, scale));
        Field<@Nullable BigDecimal> field =
                degrees.extend(withField(TextFormat.decimals().optional()));

        TextField input = new TextField();
        bindField(input, field);
        return styled(captioned(caption, input, field), "degrees");
    }

    private enum Scale {
        CELSIUS,
        FAHRENHEIT
    }

    private record Reading(BigDecimal degrees, Scale scale) {
        private static final BigDecimal FREEZING = new BigDecimal("32");
        private static final BigDecimal RATIO = new BigDecimal("1.8");

        BigDecimal in(Scale wanted) {
            if (wanted == scale) {
                return degrees;
            }
            BigDecimal converted = wanted == Scale.FAHRENHEIT
                    ? degrees.multiply(RATIO).add(FREEZING).setScale(2, RoundingMode.HALF_UP)
                    : degrees.subtract(FREEZING).divide(RATIO, 2, RoundingMode.HALF_UP);
            return converted.stripTrailingZeros();
        }
    }
}
