package reatom.core.form.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import reatom.core.number.DecimalLimits;

/** Numbers as people type them. Unlike {@link java.text.NumberFormat}, it refuses "1,5" in English and "12abc". */
public final class NumberText {
    /** Room for the longest number with all its grouping marks. */
    private static final int MAX_LENGTH = 4 * DecimalLimits.DIGITS;

    private static final MathContext CUT = new MathContext(DecimalLimits.DIGITS, RoundingMode.DOWN);

    private NumberText() {}

    /** Writes no grouping marks, so that the text is easy to edit, and an exponent only for a number beyond the limits. */
    public static String format(Number number, Locale locale) {
        String plain;
        if (number instanceof BigDecimal exact) {
            plain = DecimalLimits.allows(exact) ? exact.toPlainString() : withExponent(exact);
        } else if ((number instanceof Double || number instanceof Float) && Double.isFinite(number.doubleValue())) {
            plain = new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        } else {
            plain = number.toString();
        }
        return plain.replace('.', DecimalFormatSymbols.getInstance(locale).getDecimalSeparator());
    }

    public static int parseInt(String text, Locale locale) {
        return (int) parseWhole(text, locale, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public static long parseLong(String text, Locale locale) {
        return parseWhole(text, locale, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public static double parseDouble(String text, Locale locale) {
        BigDecimal exact = parse(text, locale);
        double near = exact.doubleValue();
        if (Double.isInfinite(near) || (near == 0 && exact.signum() != 0)) {
            throw FormMessage.NUMBER_LONG.refusal();
        }
        return near;
    }

    /** Returns the number with exactly {@code scale} decimal places, and refuses text that has more. */
    public static BigDecimal parseScaled(String text, Locale locale, int scale) {
        BigDecimal number = parse(text, locale);
        // Even "1.000" is refused for two places: whoever types it may mean a thousand.
        if (number.scale() > scale) {
            throw scale == 0 ? FormMessage.NUMBER_WHOLE.refusal() : FormMessage.NUMBER_SCALE.refusal(scale);
        }
        return limited(number.setScale(scale, RoundingMode.UNNECESSARY));
    }

    /** Writes {@code scale} decimal places, or more if the number would otherwise be rounded. */
    public static String formatScaled(BigDecimal number, Locale locale, int scale) {
        if (!DecimalLimits.allows(number)) {
            return format(number, locale);
        }
        return format(
                number.setScale(Math.max(scale, number.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY),
                locale);
    }

    /** Parses {@linkplain TypedText#clean clean} text. */
    public static BigDecimal parse(String text, Locale locale) {
        if (text.length() > MAX_LENGTH) {
            throw FormMessage.NUMBER_LONG.refusal();
        }
        boolean negative = text.startsWith("-");
        String body = negative || text.startsWith("+") ? text.substring(1).strip() : text;
        List<NumberMarks> conventions = NumberMarks.of(locale);
        if (body.isEmpty() || conventions.stream().anyMatch(marks -> marks.isDecimalMark(body))) {
            throw new UnfinishedTextException(FormMessage.NUMBER.text());
        }
        NumberMarks usual = conventions.get(0);
        requireDigitsAndMarks(body, usual);
        List<String> readings = conventions.stream()
                .map(marks -> marks.read(body))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (readings.size() != 1) {
            throw FormMessage.NUMBER_MARKS.refusal("1" + usual.decimal() + "5", "1" + usual.grouping() + "000");
        }
        return limited(new BigDecimal((negative ? "-" : "") + readings.get(0)));
    }

    private static void requireDigitsAndMarks(String body, NumberMarks marks) {
        boolean digits = false;
        for (int i = 0; i < body.length(); i++) {
            if (Character.isDigit(body.charAt(i))) {
                digits = true;
            } else if (!marks.isSeparator(body.charAt(i))) {
                throw (digits ? FormMessage.NUMBER_JUNK : FormMessage.NUMBER).refusal();
            }
        }
        if (!digits) {
            throw FormMessage.NUMBER.refusal();
        }
    }

    private static BigDecimal limited(BigDecimal typed) {
        // The zeros at the end of a whole number need not be significant.
        BigDecimal number = typed.scale() == 0 ? typed.round(CUT) : typed;
        if (!DecimalLimits.allows(number) || number.compareTo(typed) != 0) {
            throw FormMessage.NUMBER_LONG.refusal();
        }
        return number;
    }

    private static String withExponent(BigDecimal number) {
        BigDecimal digits = new BigDecimal(number.unscaledValue(), number.precision() - 1);
        long exponent = number.precision() - 1L - number.scale();
        return digits.round(CUT).toPlainString() + "E" + exponent;
    }

    private static long parseWhole(String text, Locale locale, long min, long max) {
        BigDecimal number = parse(text, locale);
        // Even "1.000" is refused: whoever types it may mean a thousand.
        if (number.scale() > 0) {
            throw FormMessage.NUMBER_WHOLE.refusal();
        }
        if (number.compareTo(BigDecimal.valueOf(min)) < 0) {
            throw FormMessage.AT_LEAST.refusal(min);
        }
        if (number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw FormMessage.AT_MOST.refusal(max);
        }
        return number.longValueExact();
    }
}
