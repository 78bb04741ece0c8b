package reatom.core.form;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import reatom.core.form.support.Casts;

/**
 * The format of an editor's field that was given none. The getter's type does not say whether null is allowed, so empty text
 * stands for null exactly while the saved record has null.
 */
record SavedNullFormat<T extends @Nullable Object>(TextFormat<T> inner, BooleanSupplier savedIsNull)
        implements TextFormat<T> {

    @Override
    public String format(@Nullable T value) {
        return inner.format(value);
    }

    @Override
    public T parse(String text) {
        return text.isEmpty() && savedIsNull.getAsBoolean() ? Casts.<T>unchecked(null) : inner.parse(text);
    }

    @Override
    public TextFormat<T> in(Locale locale) {
        return new SavedNullFormat<T>(inner.in(locale), savedIsNull);
    }
}
