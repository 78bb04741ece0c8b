package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;

/**
 * An extension that adds members: it gives a richer view of the unit, usually an {@link AtomView}. It is a class so
 * that a lambda passed to {@code extend} is never ambiguous.
 *
 * @param <U> the kind of unit that it applies to
 * @param <V> the richer type
 */
public final class Mixin<U, V> {
    private final Function<? super U, ? extends V> view;

    private Mixin(Function<? super U, ? extends V> view) {
        this.view = view;
    }

    /** Returns a mixin that makes its result with {@code view}. */
    public static <U, V> Mixin<U, V> of(Function<? super U, ? extends V> view) {
        return new Mixin<>(requireNonNull(view, "view"));
    }

    V applyTo(U unit) {
        return view.apply(unit);
    }
}
