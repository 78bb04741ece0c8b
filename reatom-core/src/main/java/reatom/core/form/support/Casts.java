package reatom.core.form.support;

import org.jspecify.annotations.Nullable;

/** The one place for casts that the compiler cannot check. */
public final class Casts {
    private Casts() {}

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public static <T extends @Nullable Object> T unchecked(@Nullable Object value) {
        return (T) value;
    }
}
