package reatom.core.form.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;

/** Makes the units that belong to another: they are named after it, and as secret as it is. */
public final class OwnedUnits {
    private OwnedUnits() {}

    /** Makes a computed named {@code owner.key}. */
    public static <V extends @Nullable Object> Computed<V> derive(
            Unit owner, String key, Supplier<? extends V> derivation) {
        return own(owner, Reatom.<V>computed(derivation, Wiring.nameOf(owner, key)));
    }

    /** Makes a lazy atom named {@code owner.key}. */
    public static <V extends @Nullable Object> Atom<V> store(Unit owner, String key, Supplier<? extends V> initial) {
        return own(owner, Reatom.<V>lazyAtom(initial, Wiring.nameOf(owner, key)));
    }

    /** Makes {@code unit} as secret as {@code owner}. */
    public static <U extends Unit> U own(Unit owner, U unit) {
        Wiring.inheritSecrecy(unit, owner);
        return unit;
    }

    /** Runs {@code body} as one untracked change. */
    public static void act(Runnable body) {
        Reatom.batch(() -> Reatom.peek(body));
    }
}
