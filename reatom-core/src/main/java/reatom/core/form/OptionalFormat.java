package reatom.core.form;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import reatom.core.form.text.TypedText;

/** A format in which blank text stands for null. */
record OptionalFormat<T extends @Nullable Object>(TextFormat<T> inner) implements TextFormat<@Nullable T> {

    @Override
    public String format(@Nullable T value) {
        return inner.format(value);
    }

    @Override
    public @Nullable T parse(String text) {
        return TypedText.clean(text).isEmpty() ? null : inner.parse(text);
    }

    @Override
    public TextFormat<@Nullable T> in(Locale locale) {
        return new OptionalFormat<>(inner.in(locale));
    }
}
