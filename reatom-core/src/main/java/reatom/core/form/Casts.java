package reatom.core.form;

import org.jspecify.annotations.Nullable;

/** The one place for casts that the compiler cannot check. */
final class Casts {
    private Casts() {}

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    static <T extends @Nullable Object> T unchecked(@Nullable Object value) {
        return (T) value;
    }
}
