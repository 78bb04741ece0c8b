package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.form.text.DateText;
import reatom.core.form.text.NumberText;

/**
 * Turns a value into text and back. The formats for numbers and dates read what people type, and never guess. They
 * follow {@link Forms#formLocale}, unless you fix the locale with {@link #in}. They refuse blank text, unless you make
 * them {@link #optional}.
 *
 * <pre>{@code
 * Field<LocalDate> due = field(null, TextFormat.dates().optional(), "due");
 * Field<UUID> token = field(null, TextFormat.of(UUID::toString, UUID::fromString), "token");
 * }</pre>
 *
 * <p>The formats for numbers ignore surrounding spaces and invisible marks. They take the digits of any script, a
 * Unicode minus, Arabic separators and full-width forms. In the Arabic of Egypt they also take {@code 1,234.5}, but not
 * {@code 1,5}. They write no grouping marks.
 *
 * <p>A number has at most 1,000 significant digits, with at most 1,000 zeros between those and the decimal mark, in at
 * most 4,000 characters. A larger {@code BigDecimal} from elsewhere is shown with an exponent, cut to 1,000 digits.
 *
 * @param <T> the type of the value
 */
public interface TextFormat<T extends @Nullable Object> {

    /** Returns the text for {@code value}, which is empty for null. */
    String format(@Nullable T value);

    /**
     * Returns the value that {@code text} stands for.
     *
     * @throws IllegalArgumentException with a message for the user, if it stands for none
     */
    T parse(String text);

    /** Returns this format with blank text standing for null. */
    default TextFormat<@Nullable T> optional() {
        return new OptionalFormat<>(this);
    }

    /** Returns this format fixed to {@code locale}. One that knows no locale returns itself. */
    default TextFormat<T> in(Locale locale) {
        return this;
    }

    /** Text as it is. */
    static TextFormat<String> plain() {
        return TextFormat.<String>of(text -> text, text -> text);
    }

    /** Whole numbers in the range of {@code int}. */
    static TextFormat<Integer> ints() {
        return new LocalFormat<>(NumberText::format, NumberText::parseInt, null);
    }

    /** Whole numbers in the range of {@code long}. */
    static TextFormat<Long> longs() {
        return new LocalFormat<>(NumberText::format, NumberText::parseLong, null);
    }

    /** Finite numbers with decimals. */
    static TextFormat<Double> doubles() {
        return new LocalFormat<>(NumberText::format, NumberText::parseDouble, null);
    }

    /** Exact numbers with any number of decimal places. For money, see {@link #decimals(int)}. */
    static TextFormat<BigDecimal> decimals() {
        return new LocalFormat<>(NumberText::format, NumberText::parse, null);
    }

    /**
     * Exact numbers with a fixed number of decimal places, such as money. Nothing is ever rounded: with a scale of 2, the
     * text {@code 11.1} stands for 11.10, and {@code 11.10001} is refused. A value from elsewhere that has more places is
     * shown with all of them.
     *
     * <pre>{@code
     * Field<BigDecimal> price = field(null, TextFormat.decimals(2), "price");
     * }</pre>
     *
     * @param scale the number of decimal places, such as a currency's {@code getDefaultFractionDigits()}
     * @throws IllegalArgumentException unless the scale is from 0 to 100
     */
    static TextFormat<BigDecimal> decimals(int scale) {
        if (scale < 0 || scale > 100) {
            throw new IllegalArgumentException("A format can have 0 to 100 decimal places, not " + scale);
        }
        return new LocalFormat<BigDecimal>(
                (number, locale) -> NumberText.formatScaled(number, locale, scale),
                (text, locale) -> NumberText.parseScaled(text, locale, scale),
                null);
    }

    /**
     * Dates as in ISO 8601, or in any of the locale's four styles. Case and spaces do not count, and neither do
     * points and commas beside the name of a month.
     *
     * <p>The format refuses a two-digit year, another locale's separators, a day that does not exist, a wrong weekday,
     * a name that two months share, and more than 200 characters.
     *
     * <p>Years are Gregorian, unless the text names an era of the locale's own calendar. Years outside 1 to 9999 are
     * written and read as ISO only. In Thai, so are the years 2400 to 2699, which could be Buddhist years.
     */
    static TextFormat<LocalDate> dates() {
        return new LocalFormat<>(DateText::format, DateText::parse, null);
    }

    /** Makes a format of two functions. {@code format} never gets null; the message of what {@code parse} throws is shown. */
    static <T> TextFormat<T> of(Function<? super T, String> format, Function<String, ? extends T> parse) {
        requireNonNull(format, "format");
        requireNonNull(parse, "parse");
        return new TextFormat<T>() {
            @Override
            public String format(@Nullable T value) {
                return value == null ? "" : format.apply(value);
            }

            @Override
            public T parse(String text) {
                return parse.apply(text);
            }
        };
    }
}
