package reatom.core.form.text;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;

import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates as people type them: ISO, or the locale's short, medium or long form. */
public final class DateText {
    private static final LocalDate EXAMPLE = LocalDate.of(2030, 12, 31);
    private static final String ISO = "y-MM-dd";
    private static final Pattern ISO_START = Pattern.compile("\\d{4}-.*");
    private static final Pattern UNFINISHED = Pattern.compile("[\\d ]*([-./][\\d ]*)?[-./]?");
    private static final Pattern SPACED_MARK = Pattern.compile(" *([-./,]) *");
    private static final Pattern QUOTED_OR_FIELD = Pattern.compile("'[^']*'|y+|d+|(?<!M)MM(?!M)");

    private DateText() {}

    public static String format(LocalDate date, Locale locale) {
        String pattern = QUOTED_OR_FIELD
                .matcher(pattern(FormatStyle.SHORT, locale))
                .replaceAll(part -> part.group().startsWith("y") ? "yyyy" : Matcher.quoteReplacement(part.group()));
        return DateTimeFormatter.ofPattern(pattern, locale).format(date);
    }

    /** Parses {@linkplain TypedText#clean clean} text. */
    public static LocalDate parse(String text, Locale locale) {
        String tight = tighten(text);
        TemporalAccessor parts = ISO_START.matcher(tight).matches() ? read(tight, ISO, locale) : null;
        for (FormatStyle style : List.of(FormatStyle.SHORT, FormatStyle.MEDIUM, FormatStyle.LONG)) {
            if (parts == null) {
                parts = read(tight, pattern(style, locale), locale);
            }
        }
        if (parts == null) {
            String message = Message.DATE.text(format(EXAMPLE, locale), EXAMPLE.toString());
            throw UNFINISHED.matcher(text).matches()
                    ? new UnfinishedTextException(message)
                    : new IllegalArgumentException(message);
        }
        return resolve(parts, locale);
    }

    private static LocalDate resolve(TemporalAccessor parts, Locale locale) {
        long year = parts.getLong(YEAR_OF_ERA);
        long month = parts.getLong(MONTH_OF_YEAR);
        long day = parts.getLong(DAY_OF_MONTH);
        if (year < 1000) {
            throw new UnfinishedTextException(Message.DATE_YEAR.text());
        }
        if (year > 9999) {
            throw Message.DATE_YEAR.refusal();
        }
        if (month < 1 || month > 12) {
            throw Message.DATE_MONTH.refusal(format(EXAMPLE, locale));
        }
        YearMonth yearMonth = YearMonth.of((int) year, (int) month);
        if (day < 1 || day > yearMonth.lengthOfMonth()) {
            throw Message.DATE_DAY.refusal(yearMonth.lengthOfMonth());
        }
        return yearMonth.atDay((int) day);
    }

    /** Returns the numbers in the text, unchecked, or null if it does not have the shape of the pattern. */
    private static @Nullable TemporalAccessor read(String text, String pattern, Locale locale) {
        // One letter for each number takes any count of digits, and never reads "25" as 2025.
        String loose = QUOTED_OR_FIELD
                .matcher(tighten(TypedText.clean(pattern.replace("\u2019", "''"))))
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group().startsWith("'")
                                ? part.group()
                                : part.group().substring(0, 1)));
        DateTimeFormatter formatter = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(loose.endsWith(".") ? loose.substring(0, loose.length() - 1) + "[.]" : loose)
                .toFormatter(locale);
        ParsePosition position = new ParsePosition(0);
        TemporalAccessor parts = formatter.parseUnresolved(text, position);
        boolean whole = parts != null
                && position.getIndex() == text.length()
                && List.of(YEAR_OF_ERA, MONTH_OF_YEAR, DAY_OF_MONTH).stream().allMatch(parts::isSupported);
        return whole ? parts : null;
    }

    private static String tighten(String text) {
        return SPACED_MARK.matcher(text.replaceAll(" +", " ")).replaceAll("$1");
    }

    private static String pattern(FormatStyle style, Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, locale);
    }
}
