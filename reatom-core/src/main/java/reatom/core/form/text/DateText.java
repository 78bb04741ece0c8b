package reatom.core.form.text;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import reatom.core.form.text.DateLayout.Reading;

/** Dates as people type them: ISO, or any of the locale's four styles. */
public final class DateText {
    private static final LocalDate EXAMPLE = LocalDate.of(2030, 12, 31);
    private static final int MAX_LENGTH = 200;
    private static final int YEAR_DIGITS = 4;
    private static final int MAX_YEAR = 9999;
    private static final int BUDDHIST_LEAD = 543;
    private static final Pattern ISO = Pattern.compile("(\\d{4}|[-+]\\d{4,9}) *- *(\\d{1,9}) *- *(\\d{1,9})");
    private static final Pattern UNFINISHED = Pattern.compile("[\\d ]*([-./][\\d ]*)?[-./]?");
    private static final int CACHED_LOCALES = 16;
    private static final Map<Locale, List<DateLayout>> LAYOUTS = new ConcurrentHashMap<>();

    private DateText() {}

    /** Writes the locale's short style with a year of four digits, or ISO for a year that would not be read back so. */
    public static String format(LocalDate date, Locale locale) {
        if (date.getYear() < 1 || date.getYear() > MAX_YEAR || mayBeBuddhist(date.getYear(), locale)) {
            return date.toString();
        }
        String pattern = DateLayout.PATTERN_PART
                .matcher(pattern(FormatStyle.SHORT, IsoChronology.INSTANCE, locale))
                .replaceAll(part -> "y".equals(part.group(1)) ? "yyyy" : Matcher.quoteReplacement(part.group()));
        return DateTimeFormatter.ofPattern(pattern, locale).format(date);
    }

    /** Parses {@linkplain TypedText#clean clean} text. */
    public static LocalDate parse(String text, Locale locale) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(example(locale));
        }
        Matcher iso = ISO.matcher(text);
        if (iso.matches()) {
            return dateOf(
                    Year.of(Integer.parseInt(iso.group(1))),
                    Integer.parseInt(iso.group(2)),
                    Integer.parseInt(iso.group(3)),
                    locale);
        }
        DateLayout.Findings found = new DateLayout.Findings();
        layoutsOf(locale).forEach(layout -> layout.read(text, found));
        if (!found.readings.isEmpty()) {
            return onlyDate(found.readings, locale);
        }
        return inOwnCalendar(text, locale)
                .orElseThrow(() -> found.unfinished || UNFINISHED.matcher(text).matches()
                        ? new UnfinishedTextException(example(locale))
                        : new IllegalArgumentException(example(locale)));
    }

    /** Returns the one date that the readings give. A name in the pattern's own style wins over one in another. */
    private static LocalDate onlyDate(List<Reading> readings, Locale locale) {
        boolean anyExact = readings.stream().anyMatch(Reading::exact);
        List<LocalDate> dates = new ArrayList<>();
        List<IllegalArgumentException> refusals = new ArrayList<>();
        for (Reading reading : readings) {
            try {
                if (reading.exact() == anyExact) {
                    dates.add(dateOf(reading, locale));
                }
            } catch (IllegalArgumentException refusal) {
                refusals.add(refusal);
            }
        }
        List<LocalDate> distinct =
                dates.stream().distinct().sorted(Comparator.naturalOrder()).toList();
        if (distinct.isEmpty()) {
            throw refusals.get(0);
        }
        if (distinct.size() > 1) {
            throw FormMessage.DATE_AMBIGUOUS.refusal(format(distinct.get(0), locale), format(distinct.get(1), locale));
        }
        return distinct.get(0);
    }

    private static LocalDate dateOf(Reading reading, Locale locale) {
        int year = reading.get(YEAR);
        // "25" is never read as 2025: it might be 1925, or the day.
        if (reading.yearDigits() < YEAR_DIGITS) {
            throw new UnfinishedTextException(FormMessage.DATE_YEAR.text());
        }
        if (year < 1 || year > MAX_YEAR) {
            throw FormMessage.DATE_YEAR.refusal();
        }
        LocalDate date = dateOf(Year.of(year), reading.get(MONTH_OF_YEAR), reading.get(DAY_OF_MONTH), locale);
        if (reading.get(ERA) == 0 && mayBeBuddhist(year, locale)) {
            throw FormMessage.DATE_AMBIGUOUS.refusal(
                    format(date.minusYears(BUDDHIST_LEAD), locale), format(date, locale));
        }
        if (reading.get(DAY_OF_WEEK) != 0 && reading.get(DAY_OF_WEEK) != date.get(DAY_OF_WEEK)) {
            throw FormMessage.DATE_WEEKDAY.refusal();
        }
        return date;
    }

    private static LocalDate dateOf(Year year, int month, int day, Locale locale) {
        if (month < 1 || month > 12) {
            throw FormMessage.DATE_MONTH.refusal(format(EXAMPLE, locale));
        }
        YearMonth yearMonth = year.atMonth(month);
        if (day < 1 || day > yearMonth.lengthOfMonth()) {
            throw FormMessage.DATE_DAY.refusal(yearMonth.lengthOfMonth());
        }
        return yearMonth.atDay(day);
    }

    /** Thais write years of the Buddhist era with no mark, so 2567 usually means 2024. */
    private static boolean mayBeBuddhist(int year, Locale locale) {
        return year >= 2400
                && year < 2700
                && (locale.getLanguage().equals("th") || "buddhist".equals(locale.getUnicodeLocaleType("ca")));
    }

    /** Reads a date that names an era of the locale's own calendar, such as the Japanese one. */
    private static Optional<LocalDate> inOwnCalendar(String text, Locale locale) {
        if (locale.getUnicodeLocaleType("ca") == null) {
            return Optional.empty();
        }
        for (FormatStyle style : FormatStyle.values()) {
            try {
                Chronology calendar = Chronology.ofLocale(locale);
                return Optional.of(DateTimeFormatter.ofPattern(pattern(style, calendar, locale), locale)
                        .withChronology(calendar)
                        .withResolverStyle(ResolverStyle.STRICT)
                        .parse(text, LocalDate::from));
            } catch (DateTimeException notThisStyle) {
                // The next may fit.
            }
        }
        return Optional.empty();
    }

    private static List<DateLayout> layoutsOf(Locale locale) {
        if (LAYOUTS.size() > CACHED_LOCALES) {
            LAYOUTS.clear();
        }
        return LAYOUTS.computeIfAbsent(
                locale,
                unused -> Stream.of(FormatStyle.SHORT, FormatStyle.MEDIUM, FormatStyle.LONG, FormatStyle.FULL)
                        .map(style -> pattern(style, IsoChronology.INSTANCE, locale))
                        .distinct()
                        .map(pattern -> new DateLayout(pattern, locale))
                        .toList());
    }

    private static String example(Locale locale) {
        return FormMessage.DATE.text(format(EXAMPLE, locale), EXAMPLE.toString());
    }

    private static String pattern(FormatStyle style, Chronology calendar, Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, calendar, locale);
    }
}
