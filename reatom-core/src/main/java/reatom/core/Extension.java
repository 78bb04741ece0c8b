package reatom.core;

/**
 * Behaviour that you add to a unit with {@code extend}.
 *
 * <p><b>For authors of extensions.</b> Build an extension from the calls of {@link Wiring}, and return it from a method
 * whose name starts with "with". All contexts share a unit, so keep state in atoms or in a {@link Local}, never in a
 * plain field.
 *
 * <!-- given: import reatom.core.Extension; -->
 * <pre>{@code
 * static Extension<Atom<Integer>> withMaximum(int max) {
 *     return atom -> Wiring.aroundWrite(atom, (value, next) -> next.accept(Math.min(max, value)));
 * }
 * }</pre>
 *
 * @param <U> the kind of unit that it applies to
 */
@FunctionalInterface
public interface Extension<U> {

    /** Changes {@code unit}, for every context. */
    void applyTo(U unit);
}
