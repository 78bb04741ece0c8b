package reatom.javafx.collection;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Control;
import reatom.core.Context;
import reatom.javafx.lifetime.CallInProgress;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * Lets a control's callbacks use atoms safely. A control calls us while it places its cells or announces a selection,
 * and its items must not change until it has finished. But waiting effects, also those that a worker caused, run as
 * soon as such a callback's batch ends. So those effects ask this class whether they have to wait.
 */
public final class Callbacks {
    private static final ThreadLocal<CallInProgress> CALL = ThreadLocal.withInitial(() -> new CallInProgress(() -> {}));
    private static final ThreadLocal<Map<Control, Map<Object, Runnable>>> ANNOUNCING =
            ThreadLocal.withInitial(IdentityHashMap::new);

    private Callbacks() {}

    /** Runs {@code body} as {@link Contexts#run} does. */
    public static void run(Context context, Runnable body) {
        CALL.get().run(() -> Contexts.run(context, body));
    }

    /** Runs {@code body} as {@link #run} does, for a control whose selection model is half way through a change. */
    public static void announceSelection(Control control, Context context, Runnable body) {
        Map<Object, Runnable> waiting = new LinkedHashMap<>();
        boolean outermost = ANNOUNCING.get().putIfAbsent(control, waiting) == null;
        try {
            run(context, body);
        } finally {
            if (outermost) {
                ANNOUNCING.get().remove(control);
                waiting.values().forEach(FxThread::later);
            }
        }
    }

    /**
     * Returns whether {@code control} is announcing a selection, which may have opened a dialog. Its model will then go on
     * with the row numbers that it had, so not every change of its rows is safe.
     */
    public static boolean isAnnouncing(Control control) {
        return ANNOUNCING.get().containsKey(control);
    }

    /** Posts {@code retry} when {@code control} has finished announcing, once for each {@code caller}. */
    public static void afterAnnouncement(Control control, Object caller, Runnable retry) {
        Objects.requireNonNull(ANNOUNCING.get().get(control)).put(caller, retry);
    }

    /** Returns whether this thread is in such a call. In a modal dialog that the call has opened, it is not. */
    public static boolean isRunning() {
        return CALL.get().isRunning();
    }
}
