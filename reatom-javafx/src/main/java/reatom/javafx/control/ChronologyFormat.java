package reatom.javafx.control;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.chrono.Chronology;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.regex.Pattern;
import javafx.util.StringConverter;
import javafx.util.converter.LocalDateStringConverter;
import org.jspecify.annotations.Nullable;
import reatom.core.form.Forms;
import reatom.core.form.TextFormat;

/** Dates in a calendar other than the ISO one, in the locale of the forms. Blank text is null. */
record ChronologyFormat(Chronology chronology) implements TextFormat<@Nullable LocalDate> {
    private static final Pattern NUMBER = Pattern.compile("\\p{Nd}+");

    @Override
    public String format(@Nullable LocalDate date) {
        try {
            return date == null ? "" : converter().toString(date);
        } catch (RuntimeException outsideTheCalendar) {
            return String.valueOf(date);
        }
    }

    @Override
    public @Nullable LocalDate parse(String text) {
        if (text.isBlank()) {
            return null;
        }
        LocalDate date;
        try {
            date = converter().fromString(text);
        } catch (RuntimeException unreadable) {
            throw ControlFormats.notValid();
        }
        // JavaFX guesses a century, and moves the 30th of a short month to its last day.
        if (!numbersIn(text).equals(numbersIn(format(date)))) {
            throw ControlFormats.notValid();
        }
        return date;
    }

    private StringConverter<LocalDate> converter() {
        return new LocalDateStringConverter(
                FormatStyle.SHORT, Forms.formLocale().get(), chronology);
    }

    private static List<BigInteger> numbersIn(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(number -> new BigInteger(number.group()))
                .toList();
    }
}
