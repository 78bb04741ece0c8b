package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.form.text.FormMessage;
import reatom.core.form.text.TypedText;

/** A format that depends on a locale: a fixed one, or else that of the forms. */
record LocalFormat<T>(
        BiFunction<T, Locale, String> writer,
        BiFunction<String, Locale, T> reader,
        @Nullable Locale fixed) implements TextFormat<T> {

    @Override
    public String format(@Nullable T value) {
        return value == null ? "" : writer.apply(value, locale());
    }

    @Override
    public T parse(String text) {
        return reader.apply(TypedText.clean(text), locale());
    }

    @Override
    public TextFormat<T> in(Locale locale) {
        return new LocalFormat<>(writer, reader, requireNonNull(locale, "locale"));
    }

    private Locale locale() {
        return fixed != null ? fixed : FormMessage.LOCALE.get();
    }
}
