package reatom.core.form.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them. Unlike {@link java.text.NumberFormat}, it refuses "1,5" in English and "12abc". */
public final class NumberText {
    private static final int MAX_LENGTH = 1000;

    /** Whole digits, with an underscore for each grouping mark. No grouped number starts with 0. */
    private static final Pattern THOUSANDS = Pattern.compile("\\d*|[1-9]\\d{0,2}(_\\d{3})+");

    private static final Pattern LAKHS = Pattern.compile("[1-9]\\d?(_\\d{2})+_\\d{3}");
    private static final Set<String> LAKH_COUNTRIES = Set.of("IN", "BD", "BT", "LK", "NP", "PK");
    private static final Pattern SIGN = Pattern.compile("([-+]?) *(.*)", Pattern.DOTALL);

    private NumberText() {}

    /** Writes no grouping marks and no exponent, so that the text is easy to edit. */
    public static String format(Number number, Locale locale) {
        String plain = number.toString();
        if (number instanceof BigDecimal exact) {
            plain = exact.toPlainString();
        } else if ((number instanceof Double || number instanceof Float) && Double.isFinite(number.doubleValue())) {
            plain = new BigDecimal(plain).stripTrailingZeros().toPlainString();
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
            throw Message.NUMBER_LONG.refusal();
        }
        return near;
    }

    /** Parses {@linkplain TypedText#clean clean} text. */
    public static BigDecimal parse(String text, Locale locale) {
        if (text.length() > MAX_LENGTH) {
            throw Message.NUMBER_LONG.refusal();
        }
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        char decimal = symbols.getDecimalSeparator();
        char grouping = (char) TypedText.plain(symbols.getGroupingSeparator());
        Matcher signed = SIGN.matcher(text);
        String body = signed.matches() ? signed.group(2) : text;
        if (body.isEmpty() || body.equals(String.valueOf(decimal))) {
            throw new UnfinishedTextException(Message.NUMBER.text());
        }
        requireDigitsAndMarks(body, ".,' " + decimal + grouping);
        int point = body.indexOf(decimal);
        String whole = (point < 0 ? body : body.substring(0, point))
                .replace(grouping, '_')
                .replace(' ', '_');
        String fraction = point < 0 ? "" : body.substring(point + 1);
        if (!isGrouped(whole, locale) || !fraction.chars().allMatch(Character::isDigit)) {
            throw Message.NUMBER_MARKS.refusal("1" + decimal + "5", "1" + grouping + "000");
        }
        return new BigDecimal(signed.group(1) + whole.replace("_", "") + "." + fraction);
    }

    private static void requireDigitsAndMarks(String body, String marks) {
        boolean digits = false;
        for (int i = 0; i < body.length(); i++) {
            if (Character.isDigit(body.charAt(i))) {
                digits = true;
            } else if (marks.indexOf(body.charAt(i)) < 0) {
                throw (digits ? Message.NUMBER_JUNK : Message.NUMBER).refusal();
            }
        }
        if (!digits) {
            throw Message.NUMBER.refusal();
        }
    }

    private static boolean isGrouped(String whole, Locale locale) {
        return THOUSANDS.matcher(whole).matches()
                || (LAKH_COUNTRIES.contains(locale.getCountry())
                        && LAKHS.matcher(whole).matches());
    }

    private static long parseWhole(String text, Locale locale, long min, long max) {
        BigDecimal number = parse(text, locale);
        // Even "1.000" is refused: whoever types it may mean a thousand.
        if (number.scale() > 0) {
            throw Message.NUMBER_WHOLE.refusal();
        }
        if (number.compareTo(BigDecimal.valueOf(min)) < 0) {
            throw Message.AT_LEAST.refusal(min);
        }
        if (number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw Message.AT_MOST.refusal(max);
        }
        return number.longValueExact();
    }
}
