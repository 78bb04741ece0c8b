package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/** Unchecked casts and rethrows, since the engine stores values as objects and carries any throwable. */
public final class Unchecked {
    private Unchecked() {}

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public static <T extends @Nullable Object> T cast(@Nullable Object value) {
        return (T) value;
    }

    /** Throws {@code error} as it is. The result lets a caller write {@code throw}. */
    @SuppressWarnings("unchecked")
    public static <E extends Throwable> RuntimeException rethrow(Throwable error) throws E {
        throw (E) error;
    }
}
