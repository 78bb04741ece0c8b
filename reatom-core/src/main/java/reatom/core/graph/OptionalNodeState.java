package reatom.core.graph;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a node that most nodes never need. */
public final class OptionalNodeState {
    /** The scope of the latest run, once something has asked for it. */
    @Nullable
    ScopeState scope;

    /** What led to the current value, while causes are recorded. */
    @Nullable
    Object cause;

    /** How causes refer to the unit. */
    public @Nullable WeakReference<Definition> weakUnit;

    /** The scope of each connect hook that has run for the current connection. */
    @Nullable
    Map<Runnable, ScopeState> connections;

    /** The number of the newest change in place that the value may hold, or 0. See {@link InPlaceChanges}. */
    long mutation;

    /** The newest such number among the sources. */
    long mutationSeen;

    public @Nullable RunWatcher watcher;

    private @Nullable Map<Object, Object> locals;

    boolean servedOnlyTracing() {
        return weakUnit != null
                && scope == null
                && connections == null
                && locals == null
                && mutationSeen == 0
                && watcher == null;
    }

    /** The data that extensions keep for this node. */
    public Map<Object, Object> locals() {
        if (locals == null) {
            locals = new HashMap<>(2);
        }
        return locals;
    }
}
