package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** In every locale of the JDK, a format reads what it writes and what the locale writes. It never reads another value. */
class LocaleRoundTripTest extends FormTestBase {
    private static final List<Locale> LOCALES = Arrays.stream(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList();

    private final Random random = new Random(12);
    private final List<String> broken = new ArrayList<>();

    @Test
    void dates() {
        Set<List<String>> tried = new HashSet<>();
        for (Locale locale : LOCALES) {
            TextFormat<LocalDate> format = TextFormat.dates().in(locale);
            for (LocalDate date : List.of(LocalDate.MIN, LocalDate.MAX, LocalDate.of(0, 1, 2), LocalDate.of(7, 8, 9))) {
                expect(locale, format, format.format(date), date);
            }
            List<String> names = Stream.of(Month.values())
                    .map(month -> month.getDisplayName(TextStyle.SHORT, locale)
                            + month.getDisplayName(TextStyle.FULL, locale))
                    .toList();
            // Most locales share their names with another.
            for (Month month : tried.add(names) ? List.of(Month.values()) : List.of(Month.of(1 + random.nextInt(12)))) {
                LocalDate date = LocalDate.of(1900 + random.nextInt(200), month, 1 + random.nextInt(28));
                expect(locale, format, format.format(date), date);
                expect(locale, format, date.toString(), date);
                for (FormatStyle style : FormatStyle.values()) {
                    DateTimeFormatter own =
                            DateTimeFormatter.ofLocalizedDate(style).withLocale(locale);
                    // The second has the locale's own digits and calendar.
                    String text = (random.nextBoolean() ? own : own.localizedBy(locale)).format(date);
                    if (!own.format(date).contains(String.valueOf(date.getYear()))) {
                        expectOrRefusal(locale, format, text, date, "Write the year with four digits");
                    } else if (sharesItsName(month, locale)) {
                        expectOrRefusal(locale, format, text, date, "This could be");
                    } else {
                        expect(locale, format, text, date);
                    }
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void numbers() {
        for (Locale locale : LOCALES) {
            NumberFormat own = NumberFormat.getInstance(locale);
            TextFormat<BigDecimal> decimals = TextFormat.decimals().in(locale);
            TextFormat<Double> doubles = TextFormat.doubles().in(locale);
            TextFormat<Long> longs = TextFormat.longs().in(locale);
            for (int i = 0; i < 5; i++) {
                long whole = random.nextLong() >> random.nextInt(60);
                double fraction = Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000);
                BigDecimal exact = BigDecimal.valueOf(whole / 10 * 10 + 1, random.nextInt(4));
                expect(locale, longs, longs.format(whole), whole);
                expect(locale, longs, own.format(whole), whole);
                expect(locale, doubles, doubles.format(fraction), fraction);
                expect(locale, decimals, decimals.format(exact), exact);
                expect(locale, decimals, own.format(exact), exact);
            }
            if (DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() != ',') {
                expect(locale, doubles, "1.5", 1.5);
            }
        }
        assertThat(broken).isEmpty();
    }

    private static boolean sharesItsName(Month month, Locale locale) {
        return Stream.of(TextStyle.SHORT, TextStyle.FULL)
                .anyMatch(style -> Stream.of(Month.values())
                        .anyMatch(other -> other != month
                                && other.getDisplayName(style, locale).equals(month.getDisplayName(style, locale))));
    }

    private <T> void expect(Locale locale, TextFormat<T> format, String text, T value) {
        expectOrRefusal(locale, format, text, value, null);
    }

    private <T> void expectOrRefusal(Locale locale, TextFormat<T> format, String text, T value, String why) {
        try {
            T read = format.parse(text);
            if (!read.equals(value)) {
                broken.add(locale + " reads " + text + " as " + read + ", not " + value);
            }
        } catch (IllegalArgumentException refusal) {
            if (why == null || !refusal.getMessage().startsWith(why)) {
                broken.add(locale + " refuses " + text + ": " + refusal.getMessage());
            }
        }
    }
}
