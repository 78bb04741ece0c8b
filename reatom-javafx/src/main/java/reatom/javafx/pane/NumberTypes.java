package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.form.TextFormat;

/** Converts the JDK's number types to and from decimals and text. */
final class NumberTypes {
    private static final TextFormat<BigDecimal> TEXT = TextFormat.decimals();
    private static final MathContext SHOWN_DIGITS = new MathContext(12);
    private static final Map<Class<?>, Function<BigDecimal, Number>> WHOLE = Map.of(
            Byte.class, BigDecimal::byteValueExact,
            Short.class, BigDecimal::shortValueExact,
            Integer.class, BigDecimal::intValueExact,
            Long.class, BigDecimal::longValueExact,
            BigInteger.class, BigDecimal::toBigInteger);
    private static final Map<Class<?>, Function<BigDecimal, Number>> FRACTIONAL = Map.of(
            Float.class, BigDecimal::floatValue,
            Double.class, BigDecimal::doubleValue,
            BigDecimal.class, decimal -> decimal);

    private NumberTypes() {}

    static boolean isEditable(Number number) {
        return isWhole(number.getClass()) || FRACTIONAL.containsKey(number.getClass());
    }

    static boolean isWhole(Class<?> type) {
        return WHOLE.containsKey(type);
    }

    /** Returns null for what has no decimal form, such as NaN. */
    static @Nullable BigDecimal toDecimal(@Nullable Number number) {
        if (number instanceof BigDecimal exact) {
            return exact;
        }
        try {
            return number == null ? null : new BigDecimal(number.toString());
        } catch (NumberFormatException notFinite) {
            return null;
        }
    }

    static Number toType(BigDecimal decimal, Class<?> type) {
        try {
            Number number = isWhole(type)
                    ? requireNonNull(WHOLE.get(type)).apply(decimal.setScale(0, RoundingMode.HALF_UP))
                    : requireNonNull(FRACTIONAL.get(type)).apply(decimal);
            if (toDecimal(number) == null) {
                throw new ArithmeticException();
            }
            return number;
        } catch (ArithmeticException overflow) {
            throw new IllegalArgumentException("The number is too large");
        }
    }

    /** Writes a number with the user's decimal separator. A double loses the digits that are only rounding noise. */
    static String format(@Nullable Number number) {
        BigDecimal decimal = toDecimal(number);
        if (decimal == null) {
            return number == null ? "" : number.toString();
        }
        if (number instanceof Double || number instanceof Float) {
            decimal = decimal.round(SHOWN_DIGITS).stripTrailingZeros();
        }
        return TEXT.format(decimal);
    }

    static BigDecimal parse(String text) {
        return TEXT.parse(text);
    }
}
