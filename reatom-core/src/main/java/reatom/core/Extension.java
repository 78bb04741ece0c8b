package reatom.core;

/**
 * Adds behaviour to a unit, usually through {@link Wiring}. By convention a {@code withThing} method returns it.
 *
 * @param <U> the kind of unit that it applies to
 */
@FunctionalInterface
public interface Extension<U> {

    /** Changes {@code unit}, for every context. */
    void applyTo(U unit);
}
