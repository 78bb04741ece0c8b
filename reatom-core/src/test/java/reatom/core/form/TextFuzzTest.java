package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.form.text.UnfinishedTextException;

/**
 * Any text gives a value that reads back, or a refusal in our own words. The base class caps the time, and what a value or
 * a message may grow to is capped here.
 */
class TextFuzzTest extends FormTestBase {
    private static final int LONGEST_TEXT = 2010;
    private static final List<Locale> LOCALES = Stream.of(
                    "en-US",
                    "de-DE",
                    "fr-FR",
                    "de-CH",
                    "en-IN",
                    "ar-EG",
                    "ar-LB",
                    "fa",
                    "ko",
                    "dz",
                    "vi",
                    "th",
                    "eu",
                    "ja-JP-u-ca-japanese",
                    "ar-SA-u-ca-islamic-umalqura",
                    "en-u-ca-unknown",
                    "und")
            .map(Locale::forLanguageTag)
            .toList();
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "9",
            "000",
            "12",
            "2024",
            "999999999",
            ".",
            ",",
            "'",
            "-",
            "+",
            "/",
            " ",
            "e",
            "E999999999",
            "_",
            "\u00A0",
            "\u202F",
            "\u200F",
            "\u066B",
            "\u066C",
            "\u0665",
            "\uFF11",
            "\uD835\uDFD7",
            "\uD835",
            "\u0301",
            "\0",
            "\n",
            "\u00B2",
            "$1",
            "{0}",
            "\\",
            "NaN",
            "Mar");

    private final Random random = new Random(14);
    private int values;

    @Test
    void numbers() {
        for (int i = 0; i < 5000; i++) {
            Locale locale = pick(LOCALES);
            TextFormat<?> format =
                    pick(List.of(TextFormat.ints(), TextFormat.longs(), TextFormat.doubles(), TextFormat.decimals()));
            tryText(format.in(locale), mutated(String.valueOf(random.nextInt(1000))));
        }
        assertThat(values).isBetween(500, 4500);
    }

    @Test
    void dates() {
        for (int i = 0; i < 5000; i++) {
            Locale locale = LOCALES.get(i * LOCALES.size() / 5000);
            LocalDate date = LocalDate.ofEpochDay(random.nextInt(30_000));
            String text = random.nextInt(5) == 0
                    ? date.toString()
                    : DateTimeFormatter.ofLocalizedDate(pick(List.of(FormatStyle.values())))
                            .withLocale(locale)
                            .format(date);
            tryText(TextFormat.dates().in(locale), mutated(text));
        }
        assertThat(values).isBetween(200, 4500);
    }

    @Test
    void anyDecimalIsShownInLittleText() {
        for (int i = 0; i < 500; i++) {
            int scale = random.nextInt() >> random.nextInt(32);
            BigDecimal number = new BigDecimal(new BigInteger(random.nextInt(6000), random), scale);
            assertThat(TextFormat.decimals().format(number)).hasSizeLessThan(LONGEST_TEXT);
        }
    }

    private <T> void tryText(TextFormat<T> format, String text) {
        T value;
        try {
            value = format.parse(text);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal.getClass()).as(text).isIn(IllegalArgumentException.class, UnfinishedTextException.class);
            assertThat(refusal.getMessage()).as(text).hasSizeBetween(10, 100);
            return;
        }
        values++;
        String written = format.format(value);
        assertThat(written).hasSizeLessThan(LONGEST_TEXT);
        assertThat(format.parse(written)).as(text).isEqualTo(value);
    }

    private String mutated(String start) {
        StringBuilder text = new StringBuilder(start);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int times = random.nextInt(20) > 0 ? 1 : 1 << random.nextInt(15);
            text.replace(
                    at,
                    at + random.nextInt(2),
                    random.nextInt(5) == 0 ? "" : pick(PIECES).repeat(times));
        }
        return text.toString();
    }

    private <T> T pick(List<? extends T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
