package reatom.core.form.text;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way to mark decimals and thousands in a locale. The Arabic marks, and a space between groups, fit every way. */
record NumberMarks(char decimal, char grouping, Locale locale) {
    private static final char ARABIC_DECIMAL = '\u066B';
    private static final char ARABIC_GROUPING = '\u066C';
    private static final Set<String> LAKH_COUNTRIES = Set.of("IN", "BD", "BT", "LK", "NP", "PK");

    /** Returns the ways that people of the locale use, its own first. Text must mean the same in all that can read it. */
    static List<NumberMarks> of(Locale locale) {
        NumberMarks own = marksOf(locale);
        if (own.decimal != ARABIC_DECIMAL) {
            return List.of(own);
        }
        // Most keyboards lack that mark, so people type the point, or what the locale puts between Latin digits.
        Locale latin = new Locale.Builder()
                .setLanguageTag(locale.stripExtensions().toLanguageTag())
                .setUnicodeLocaleKeyword("nu", "latn")
                .build();
        return List.of(own, marksOf(latin), new NumberMarks('.', ',', locale));
    }

    private static NumberMarks marksOf(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return new NumberMarks(
                (char) TypedText.plain(symbols.getDecimalSeparator()),
                (char) TypedText.plain(symbols.getGroupingSeparator()),
                locale);
    }

    boolean isDecimalMark(String text) {
        return text.length() == 1 && (text.charAt(0) == decimal || text.charAt(0) == ARABIC_DECIMAL);
    }

    /** Whether the character separates digits here or elsewhere. */
    boolean isSeparator(char mark) {
        return mark == decimal || mark == ARABIC_DECIMAL || isGroupingMark(mark) || ".,'".indexOf(mark) >= 0;
    }

    /** Returns the number as digits around a point, or null if the marks in {@code text} do not stand as they should. */
    @Nullable
    String read(String text) {
        String marked = text.replace(ARABIC_DECIMAL, decimal);
        int point = marked.indexOf(decimal);
        String fraction = point < 0 ? "" : marked.substring(point + 1);
        String[] groups = (point < 0 ? marked : marked.substring(0, point))
                .replace(grouping, ' ')
                .replace(ARABIC_GROUPING, ' ')
                .split(" ", -1);
        String whole = String.join("", groups);
        return (whole + fraction).chars().allMatch(Character::isDigit) && isWellGrouped(groups)
                ? whole + "." + fraction
                : null;
    }

    private boolean isGroupingMark(char mark) {
        return mark == grouping || mark == ARABIC_GROUPING || mark == ' ';
    }

    private boolean isWellGrouped(String[] groups) {
        return groups.length == 1
                || fits(groups, 3, 3)
                || (LAKH_COUNTRIES.contains(locale.getCountry()) && fits(groups, 2, 3))
                || (NumberFormat.getInstance(locale) instanceof DecimalFormat own
                        && fits(groups, own.getGroupingSize(), own.getGroupingSize()));
    }

    /** No grouped number starts with 0. */
    private static boolean fits(String[] groups, int size, int lastSize) {
        for (int i = 1; i < groups.length; i++) {
            if (groups[i].length() != (i == groups.length - 1 ? lastSize : size)) {
                return false;
            }
        }
        return !groups[0].isEmpty() && groups[0].length() <= size && !groups[0].startsWith("0");
    }
}
