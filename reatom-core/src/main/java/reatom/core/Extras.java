package reatom.core;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a node that most nodes never need. */
final class Extras {
    /** The scope of the latest run, once something has asked for it. */
    @Nullable
    Scope scope;

    /** What led to the current value, while causes are recorded. */
    @Nullable
    Cause cause;

    /** How causes refer to the unit. */
    @Nullable
    WeakReference<Unit> weakUnit;

    /** The scope of each connect hook that has run for the current connection. */
    @Nullable
    Map<Runnable, Scope> connections;

    private @Nullable Map<Object, Object> locals;

    boolean servedOnlyTracing() {
        return weakUnit != null && scope == null && connections == null && locals == null;
    }

    Map<Object, Object> locals() {
        if (locals == null) {
            locals = new HashMap<>(2);
        }
        return locals;
    }
}
