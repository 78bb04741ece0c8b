package reatom.core.form.text;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.chrono.IsoEra;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The shape of one date pattern, such as {@code d MMM y}. It reads text as tokens: runs of digits, and single characters.
 * Case and spaces do not count. Where the month is a name, neither do points and commas.
 *
 * <p>A {@link java.time.format.DateTimeFormatter} cannot do this job: it wants each space and point as it writes them, and
 * silently picks one of two months that share a name.
 */
final class DateLayout {
    /** Quoted text, a run of one pattern letter, or other text. */
    static final Pattern PATTERN_PART = Pattern.compile("'[^']*'|([a-zA-Z])\\1*|[^a-zA-Z']+");

    private static final Pattern TOKEN = Pattern.compile("\\d+|\\S");
    private static final int MAX_NUMBER_LENGTH = 9;
    private static final List<TextStyle> NAME_STYLES =
            List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE);

    private final boolean namesMonth;
    private final List<Step> steps = new ArrayList<>();

    DateLayout(String pattern, Locale locale) {
        namesMonth = pattern.contains("MMM") || pattern.contains("LLL");
        // The point that ends a pattern may be left out.
        Matcher parts = PATTERN_PART.matcher(pattern.replaceFirst("\\.$", ""));
        while (parts.find()) {
            steps.add(stepOf(parts.group(), parts.group(1) != null, locale));
        }
    }

    private Step stepOf(String part, boolean isField, Locale locale) {
        if (!isField) {
            String literal = part.equals("''") ? "'" : part.replace("'", "");
            return new Step(null, List.of(new Word(tokens(TypedText.clean(literal)), 0, true)));
        }
        TextStyle style = part.length() == 4 ? TextStyle.FULL : TextStyle.SHORT;
        return switch (part.charAt(0)) {
            case 'y', 'u' -> new Step(ChronoField.YEAR, List.of());
            case 'd' -> new Step(ChronoField.DAY_OF_MONTH, List.of());
            case 'M', 'L' ->
                new Step(
                        ChronoField.MONTH_OF_YEAR,
                        part.length() < 3
                                ? List.of()
                                : names(
                                        12,
                                        style,
                                        (month, as) -> Month.of(month).getDisplayName(as, locale)));
            case 'E', 'c' ->
                new Step(
                        ChronoField.DAY_OF_WEEK,
                        names(7, style, (day, as) -> DayOfWeek.of(day).getDisplayName(as, locale)));
            default -> new Step(ChronoField.ERA, names(1, style, (era, as) -> IsoEra.CE.getDisplayName(as, locale)));
        };
    }

    private List<Word> names(int count, TextStyle own, BiFunction<Integer, TextStyle, String> nameOf) {
        List<Word> names = new ArrayList<>();
        for (int value = 1; value <= count; value++) {
            for (TextStyle style : NAME_STYLES) {
                List<String> name = tokens(TypedText.clean(nameOf.apply(value, style)));
                // A locale that lacks a style gives bare numbers for it.
                if (style == own || !name.stream().allMatch(DateLayout::isNumber)) {
                    names.add(new Word(name, value, style == own));
                }
            }
        }
        return names;
    }

    private List<String> tokens(String text) {
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .map(point -> namesMonth && (point == '.' || point == ',') ? ' ' : point)
                .forEach(point -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point))));
        return TOKEN.matcher(folded).results().map(MatchResult::group).toList();
    }

    private static boolean isNumber(String token) {
        return token.charAt(0) >= '0' && token.charAt(0) <= '9';
    }

    /** Adds to {@code found} each way in which clean {@code text} has this shape. */
    void read(String text, Findings found) {
        List<String> tokens = tokens(text.endsWith(".") ? text.substring(0, text.length() - 1) : text);
        match(0, tokens, new Reading(Map.of(), 0, true), found);
    }

    private void match(int index, List<String> rest, Reading sofar, Findings found) {
        if (index == steps.size()) {
            if (rest.isEmpty()) {
                found.readings.add(sofar);
            }
            return;
        }
        Step step = steps.get(index);
        for (Word word : step.words.isEmpty() ? numberAt(rest, found) : step.words) {
            int length = word.tokens.size();
            if (length > rest.size()) {
                found.unfinished |= word.tokens.subList(0, rest.size()).equals(rest);
            } else if (rest.subList(0, length).equals(word.tokens)) {
                match(index + 1, rest.subList(length, rest.size()), sofar.with(step.field, word), found);
            }
        }
    }

    private static List<Word> numberAt(List<String> rest, Findings found) {
        found.unfinished |= rest.isEmpty();
        return !rest.isEmpty() && isNumber(rest.get(0)) && rest.get(0).length() <= MAX_NUMBER_LENGTH
                ? List.of(new Word(rest.subList(0, 1), Integer.parseInt(rest.get(0)), true))
                : List.of();
    }

    /** One of {@code words}, or a number if there are none, which gives {@code field} its value. */
    private record Step(@Nullable ChronoField field, List<Word> words) {}

    /** A name, a number or a literal. It is {@code exact} unless it is a name in another style than the pattern's. */
    record Word(List<String> tokens, int value, boolean exact) {}

    /** The numbers in a text, unchecked. It is {@code exact} if all of its words are. */
    record Reading(Map<ChronoField, Integer> numbers, int yearDigits, boolean exact) {

        int get(ChronoField field) {
            return numbers.getOrDefault(field, 0);
        }

        private Reading with(@Nullable ChronoField field, Word word) {
            if (field == null) {
                return this;
            }
            Map<ChronoField, Integer> more = new EnumMap<>(ChronoField.class);
            more.putAll(numbers);
            more.put(field, word.value);
            return new Reading(
                    more, field == ChronoField.YEAR ? word.tokens.get(0).length() : yearDigits, exact && word.exact);
        }
    }

    /** What the layouts made of one text. */
    static final class Findings {
        final List<Reading> readings = new ArrayList<>();

        /** Whether the text is the beginning of a layout. */
        boolean unfinished;
    }
}
