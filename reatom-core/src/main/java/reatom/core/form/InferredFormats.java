package reatom.core.form;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reatom.core.form.support.Casts;

/** What a field can tell from a value, when it was given no format. */
final class InferredFormats {
    private static final Map<Class<?>, TextFormat<?>> BY_CLASS = Map.of(
            String.class, TextFormat.plain(),
            Integer.class, TextFormat.ints(),
            Long.class, TextFormat.longs(),
            Double.class, TextFormat.doubles(),
            BigDecimal.class, TextFormat.decimals(),
            LocalDate.class, TextFormat.dates());

    private InferredFormats() {}

    static <T extends @Nullable Object> @Nullable TextFormat<T> of(T sample) {
        return sample == null ? null : Casts.<@Nullable TextFormat<T>>unchecked(BY_CLASS.get(sample.getClass()));
    }

    static <T extends @Nullable Object> @Nullable TextFormat<T> ofType(Class<?> type) {
        return Casts.<@Nullable TextFormat<T>>unchecked(BY_CLASS.get(type));
    }

    /** Whether {@code value} is plainly not of the type that {@code sample} has. */
    static boolean clashes(@Nullable Object sample, @Nullable Object value) {
        return sample != null
                && value != null
                && (sample instanceof Boolean || BY_CLASS.containsKey(sample.getClass()))
                && !sample.getClass().isInstance(value);
    }

    static boolean refusesBlank(TextFormat<?> format) {
        try {
            format.parse("");
            return false;
        } catch (RuntimeException refusal) {
            return true;
        }
    }
}
