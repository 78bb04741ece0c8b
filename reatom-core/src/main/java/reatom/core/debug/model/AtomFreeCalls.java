package reatom.core.debug.model;

import java.util.function.Supplier;
import reatom.core.Context;

/** Runs foreign code, such as a {@code toString}, where it can neither evaluate nor write an atom. */
public final class AtomFreeCalls {
    private static final Context CLOSED = Context.create();

    static {
        CLOSED.close();
    }

    private AtomFreeCalls() {}

    /** Runs {@code body} in a closed context. */
    public static <T> T call(Supplier<T> body) {
        return CLOSED.call(body);
    }
}
