package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFormatTest extends FormTestBase {

    @Test
    void aFixedScaleNeverRounds() {
        TextFormat<BigDecimal> money = TextFormat.decimals(2);
        assertThat(money.parse("1,011.1")).isEqualTo(new BigDecimal("1011.10"));
        assertThat(money.in(Locale.GERMANY).parse("-7")).isEqualTo(new BigDecimal("-7.00"));
        for (String text : List.of("11.10001", "0.005", "1.000")) {
            assertThatThrownBy(() -> money.parse(text)).hasMessage("Use at most 2 decimal places");
        }
        assertThatThrownBy(() -> TextFormat.decimals(0).parse("1.5")).hasMessage("Enter a whole number");
        assertThat(money.format(new BigDecimal("1E+3"))).isEqualTo("1000.00");
        assertThat(money.format(new BigDecimal("1.5000"))).isEqualTo("1.50");
        assertThat(money.format(new BigDecimal("1.005"))).isEqualTo("1.005");
        assertThatThrownBy(() -> TextFormat.decimals(-1)).hasMessageContaining("not -1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "en-US|\" 12 \"|12",
                "en-US|00|0",
                "en-US|1.|1",
                "en-US|.5|0.5",
                "en-US|+7|7",
                "en-US|\u22123.5|-3.5",
                "en-US|1,234,567.5|1234567.5",
                "en-US|1 234|1234",
                "en-US|\u00A05\u00A0|5",
                "de-DE|1,5|1.5",
                "de-DE|1.500,25|1500.25",
                "fr-FR|1\u202F234,5|1234.5",
                "fr-FR|1\u00A0234,5|1234.5",
                "fr-FR|1 234,5|1234.5",
                "de-CH|1'234.5|1234.5",
                "de-CH|1\u2019234.5|1234.5",
                "en-IN|12,34,567|1234567",
                "ar-EG|\u0661\u066B\u0665|1.5",
                "ar-EG|1.5|1.5",
                "ar-EG|1,234.5|1234.5",
                "fa-IR|\u06F1.\u06F5|1.5",
                "ar-MA|\u0661\u066B\u0665|1.5",
                "ja-JP|\uFF0D\uFF11\uFF0E\uFF15|-1.5",
                "he-IL|\u200E-4|-4"
            })
    void readsNumbersAsPeopleTypeThem(String locale, String text, BigDecimal number) {
        assertThat(TextFormat.decimals().in(Locale.forLanguageTag(locale)).parse(text))
                .isEqualByComparingTo(number);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-US|1,5|Unclear separators: write decimals as in 1.5 and thousands as in 1,000",
                "de-DE|1.5|Unclear separators: write decimals as in 1,5 and thousands as in 1.000",
                "fr-FR|1.500|Unclear",
                "ar-EG|1,5|Unclear",
                "ar-LB|1.500|Unclear",
                "en-US|0,500|Unclear",
                "en-US|1.2.3|Unclear",
                "en-US|1 2|Unclear",
                "en-US|1,234,|Unclear",
                "en-US|12,34,567|Unclear",
                "en-US|12abc|Enter only a number",
                "en-US|1e5|Enter only a number",
                "en-US|1d|Enter only a number",
                "en-US|NaN|Enter a number",
                "en-US|--1|Enter a number",
                "en-US|-|Enter a number",
                "en-US|''|Enter a number",
                "en-US|,|Enter a number"
            })
    void saysWhyTextIsNoNumber(String locale, String text, String why) {
        assertThatThrownBy(() ->
                        TextFormat.doubles().in(Locale.forLanguageTag(locale)).parse(text))
                .hasMessageStartingWith(why);
    }

    @Test
    void neitherRoundsNorOverflows() {
        assertThat(TextFormat.ints().parse("-2,147,483,648")).isEqualTo(Integer.MIN_VALUE);
        assertThat(TextFormat.longs().parse("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
        assertThatThrownBy(() -> TextFormat.ints().parse("2147483648")).hasMessage("Must be at most 2147483647");
        assertThatThrownBy(() -> TextFormat.longs().parse("-9223372036854775809"))
                .hasMessageStartingWith("Must be at least");
        assertThatThrownBy(() -> TextFormat.ints().parse("1.000")).hasMessage("Enter a whole number");
        for (String text : List.of("9".repeat(400), "0." + "0".repeat(400) + "1", "1".repeat(100_000))) {
            assertThatThrownBy(() -> TextFormat.doubles().parse(text)).hasMessage("Too many digits");
        }
    }

    @Test
    void writesNumbersThatAreEasyToEdit() {
        assertThat(TextFormat.doubles().format(1e7)).isEqualTo("10000000");
        assertThat(TextFormat.decimals().in(Locale.GERMANY).format(new BigDecimal("1234.50")))
                .isEqualTo("1234,50");
        assertThat(TextFormat.ints().format(null)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-US|3/4/2025",
                "en-US|' 03 / 04 / 2025 '",
                "en-US|2025-03-04",
                "en-US|2025-3-4",
                "en-US|mar 4, 2025",
                "en-US|March 4, 2025",
                "en-GB|4/3/2025",
                "de-DE|4.3.2025",
                "de-DE|2025-03-04",
                "de-DE|4. M\u00E4rz 2025",
                "ja-JP|2025/3/4",
                "ko-KR|2025. 3. 4.",
                "hu-HU|2025.03.04",
                "nl-NL|4-3-2025",
                "en-US|Mar 4 2025",
                "en-US|TUESDAY, MARCH 4, 2025",
                "de-DE|4. Ma\u0308r 2025",
                "ja-JP|2025\uFF0F3\uFF0F4"
            })
    void readsDatesAsPeopleTypeThem(String locale, String text) {
        assertThat(TextFormat.dates().in(Locale.forLanguageTag(locale)).parse(text))
                .isEqualTo(LocalDate.of(2025, 3, 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2/31/2025|The day must be between 1 and 28 in that month",
                "2024-02-30|The day must be between 1 and 29 in that month",
                "31/12/2025|The month must be between 1 and 12, as in 12/31/2030",
                "Monday, March 4, 2025|The day of the week does not fit that date",
                "3/4/25|Write the year with four digits",
                "3/4/20255|Write the year with four digits",
                "03.04.2025|Enter a date such as 12/31/2030 or 2030-12-31",
                "3/4/2025x|Enter a date such as 12/31/2030 or 2030-12-31",
                "3/4/99999999999999999999999|Enter a date such as 12/31/2030 or 2030-12-31"
            })
    void saysWhyTextIsNoDate(String text, String why) {
        assertThatThrownBy(() -> TextFormat.dates().parse(text)).hasMessage(why);
    }

    @Test
    void refusesAYearThatMayBeOfTheBuddhistEra() {
        TextFormat<LocalDate> thai = TextFormat.dates().in(Locale.forLanguageTag("th-TH"));
        assertThatThrownBy(() -> thai.parse("25/1/2567"))
                .hasMessage("This could be 25/1/2024 or 2567-01-25: enter one of them");
        assertThat(thai.parse(thai.format(LocalDate.of(2567, 1, 25)))).isEqualTo("2567-01-25");
    }

    @Test
    void readsAndWritesUpToTheLimits() {
        TextFormat<BigDecimal> format = TextFormat.decimals();
        String digits = "7".repeat(1000);
        for (String number : List.of(digits, "-" + digits + "E1000", "0." + digits + "E-1000", "1E1000", "1E-1001")) {
            assertThat(format.parse(format.format(new BigDecimal(number)))).isEqualByComparingTo(number);
        }
        for (String text : List.of(digits + "7", digits + "0".repeat(1001), "0." + "0".repeat(1001) + "1")) {
            assertThatThrownBy(() -> format.parse(text)).hasMessage("Too many digits");
        }
    }

    @Test
    void aNumberBeyondTheLimitsIsShownWithAnExponent() {
        Field<BigDecimal> price = Forms.field(new BigDecimal("1.5e999999999"));
        assertThat(price.text().get()).isEqualTo("1.5E999999999");
        price.set(BigDecimal.valueOf(-12, Integer.MAX_VALUE));
        assertThat(price.text().get()).isEqualTo("-1.2E-2147483646");
        price.set(new BigDecimal("3".repeat(5000)));
        assertThat(price.text().get()).isEqualTo("3." + "3".repeat(999) + "E4999");
        assertThat(Forms.atLeast(new BigDecimal("1e999999999")).check(BigDecimal.ONE))
                .isEqualTo("Must be at least 1E999999999");
    }

    @Test
    void anOptionalFormatReadsBlankTextAsNull() {
        TextFormat<Double> format = TextFormat.doubles().optional().in(Locale.GERMANY);
        assertThat(format.parse(" \u00A0")).isNull();
        assertThat(format.parse("1,5")).isEqualTo(1.5);
    }
}
