package reatom.demo.examples;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.writableComputed;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import reatom.core.Atom;
import reatom.core.form.TextFormat;

/** Two texts. Typing a number in one rewrites the other, and typing anything else leaves the other alone. */
final class TemperatureModel {
    private static final TextFormat<BigDecimal> NUMBERS = TextFormat.decimals();
    private static final BigDecimal FREEZING = new BigDecimal("32");
    private static final BigDecimal RATIO = new BigDecimal("1.8");

    private final Atom<String> celsiusText = atom("", "temperature.celsius");
    private final Atom<String> fahrenheitText = atom("", "temperature.fahrenheit");

    final Atom<String> celsius =
            converting(celsiusText, fahrenheitText, c -> c.multiply(RATIO).add(FREEZING));
    final Atom<String> fahrenheit =
            converting(fahrenheitText, celsiusText, f -> f.subtract(FREEZING).divide(RATIO, 2, RoundingMode.HALF_UP));

    /** Returns why {@code text} is no number, or "" if it is one or is blank. */
    static String problem(String text) {
        try {
            NUMBERS.optional().parse(text);
            return "";
        } catch (IllegalArgumentException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    private static Atom<String> converting(Atom<String> own, Atom<String> other, UnaryOperator<BigDecimal> convert) {
        return writableComputed(own, text -> {
            own.set(text);
            if (!text.isBlank() && problem(text).isEmpty()) {
                BigDecimal degrees = convert.apply(NUMBERS.parse(text)).setScale(2, RoundingMode.HALF_UP);
                other.set(NUMBERS.format(degrees.stripTrailingZeros()));
            }
        });
    }
}
