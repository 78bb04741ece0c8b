package reatom.core.form.text;

import java.time.LocalDate;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;

/** The built-in messages. None quotes what was typed, which may be a secret. */
public enum FormMessage {
    REQUIRED("form.required", "Required"),
    MIN_LENGTH("form.minLength", "Use at least {0} characters"),
    MAX_LENGTH("form.maxLength", "Use at most {0} characters"),
    MIN_ITEMS("form.minItems", "Add at least {0}"),
    MAX_ITEMS("form.maxItems", "Keep at most {0}"),
    AT_LEAST("form.atLeast", "Must be at least {0}"),
    AT_MOST("form.atMost", "Must be at most {0}"),
    BETWEEN("form.between", "Must be between {0} and {1}"),
    MATCHING("form.matching", "Not in the expected format"),
    EMAIL("form.email", "Enter an email address such as name@example.com"),
    SAME_AS("form.sameAs", "Does not match"),
    INVALID("form.invalid", "Not valid"),
    AGAIN("form.again", "Enter this again"),
    UNCHECKED("form.unchecked", "Could not be checked"),
    CONFLICT("form.conflict", "Someone else has changed this too"),
    NUMBER("form.number", "Enter a number"),
    NUMBER_JUNK("form.number.junk", "Enter only a number, with nothing after it"),
    NUMBER_MARKS("form.number.marks", "Unclear separators: write decimals as in {0} and thousands as in {1}"),
    NUMBER_WHOLE("form.number.whole", "Enter a whole number"),
    NUMBER_SCALE("form.number.scale", "Use at most {0} decimal places"),
    NUMBER_LONG("form.number.long", "Too many digits"),
    DATE("form.date", "Enter a date such as {0} or {1}"),
    DATE_YEAR("form.date.year", "Write the year with four digits"),
    DATE_MONTH("form.date.month", "The month must be between 1 and 12, as in {0}"),
    DATE_DAY("form.date.day", "The day must be between 1 and {0} in that month"),
    DATE_WEEKDAY("form.date.weekday", "The day of the week does not fit that date"),
    DATE_AMBIGUOUS("form.date.ambiguous", "This could be {0} or {1}: enter one of them");

    public static final Atom<Locale> LOCALE =
            Reatom.lazyAtom(() -> Locale.getDefault(Locale.Category.FORMAT), "formLocale");
    public static final Atom<@Nullable ResourceBundle> BUNDLE =
            Reatom.<@Nullable ResourceBundle>atom(null, "formMessages");

    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    public final String key;
    private final String english;

    FormMessage(String key, String english) {
        this.key = key;
        this.english = english;
    }

    /** Returns the message in the current language, tracked. */
    public String text(Object... arguments) {
        ResourceBundle bundle = BUNDLE.get();
        String template = bundle != null && bundle.containsKey(key) ? bundle.getString(key) : english;
        return PLACE.matcher(template).replaceAll(place -> {
            int index = Integer.parseInt(place.group(1));
            return Matcher.quoteReplacement(index < arguments.length ? show(arguments[index]) : place.group());
        });
    }

    /** Returns the message of {@code error}, or the fallback if it has none. */
    public static String of(Throwable error, FormMessage fallback) {
        String message = error.getMessage();
        return message == null || message.isBlank() ? fallback.text() : message;
    }

    IllegalArgumentException refusal(Object... arguments) {
        return new IllegalArgumentException(text(arguments));
    }

    private static String show(Object argument) {
        if (argument instanceof Number number) {
            return NumberText.format(number, LOCALE.get());
        }
        return argument instanceof LocalDate date ? DateText.format(date, LOCALE.get()) : argument.toString();
    }
}
