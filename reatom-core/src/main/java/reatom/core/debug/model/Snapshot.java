package reatom.core.debug.model;

import java.lang.ref.WeakReference;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.UnitState;
import reatom.core.Wiring;

/** The values of a context's named atoms at one moment, except the secret ones. It holds the atoms weakly. */
public final class Snapshot {
    private final Instant time = Instant.now();

    /** Plain atoms first, since writing them may reset those that have sources. */
    private final List<Saved> saved = new ArrayList<>();

    Snapshot(Context context, Predicate<Unit> secret) {
        List<Saved> derived = new ArrayList<>();
        for (Unit unit : context.namedUnits()) {
            if (unit instanceof Atom && !secret.test(unit)) {
                UnitState state = context.inspect(unit);
                boolean plain = state.sources().isEmpty();
                if (state.hasValue() && (plain || !state.stale())) {
                    (plain ? saved : derived).add(new Saved(new WeakReference<>(unit), state.value()));
                }
            }
        }
        saved.addAll(derived);
    }

    /** Returns when it was taken. */
    public Instant time() {
        return time;
    }

    /** Returns how many atoms it holds values of. */
    public int size() {
        return saved.size();
    }

    /** Writes the values that differ, all or none, and returns how many they are. */
    int restore(Context context) {
        return Reatom.<Integer>transaction(() -> {
            int written = 0;
            for (Saved one : saved) {
                Unit atom = one.atom().get();
                if (atom != null && !Wiring.isSecret(atom) && !holds(context.inspect(atom), one.value())) {
                    SimpleValues.write(atom, one.value());
                    written++;
                }
            }
            return written;
        });
    }

    private static boolean holds(UnitState state, @Nullable Object value) {
        return state.hasValue() && Objects.equals(state.value(), value);
    }

    private record Saved(WeakReference<Unit> atom, @Nullable Object value) {}
}
