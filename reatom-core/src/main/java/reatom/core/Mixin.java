package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;

/**
 * An extension that adds members to a unit. With a mixin, {@code extend} returns a new object that shares the unit's
 * state, usually an {@link AtomView}.
 *
 * <p><b>For authors of extensions.</b> This is a class, and not an interface, so that a lambda which is passed to
 * {@code extend} is never ambiguous.
 *
 * <pre>{@code
 * static final class Counted<T> extends AtomView<T> {
 *     final Atom<Integer> changes;
 *
 *     Counted(Atom<T> atom) {
 *         super(atom);
 *         changes = atom(0, Wiring.nameOf(atom, "changes"));
 *         Wiring.afterChange(atom, (value, previous) -> changes.update(n -> n + 1));
 *     }
 * }
 *
 * static <T> Mixin<Atom<T>, Counted<T>> withChangeCount() {
 *     return Mixin.of(Counted::new);
 * }
 *
 * Counted<Integer> percent = atom(50, "percent").extend(withChangeCount());
 * }</pre>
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
