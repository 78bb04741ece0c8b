package reatom.core.number;

import java.math.BigDecimal;

/** Refuses numbers so large that reading or showing them would take long or exhaust memory. */
public final class DecimalLimits {
    /** The most significant digits, and the most zeros that an exponent may stand for before or after them. */
    public static final int DIGITS = 1000;

    /** More than any number within the limits needs. Parsing takes quadratic time, so this is checked first. */
    private static final int CHARACTERS = 3 * DIGITS;

    private DecimalLimits() {}

    /** Returns whether {@code number} is within the limits. */
    public static boolean allows(BigDecimal number) {
        return number.unscaledValue().bitLength() <= 4 * DIGITS
                && number.precision() <= DIGITS
                && number.scale() >= -DIGITS
                && number.scale() <= number.precision() + DIGITS;
    }

    /**
     * Parses text as {@link BigDecimal#BigDecimal(String)} does.
     *
     * @throws NumberFormatException if it is malformed or beyond the limits
     */
    public static BigDecimal parse(String text) {
        BigDecimal number = text.length() <= CHARACTERS ? new BigDecimal(text) : null;
        if (number == null || !allows(number)) {
            throw new NumberFormatException(
                    "A number may have at most " + DIGITS + " digits, and " + DIGITS + " zeros before or after them");
        }
        return number;
    }
}
