package reatom.javafx.collection;

import reatom.core.Context;
import reatom.javafx.lifetime.Contexts;

/**
 * Enters a context from a control that is in the middle of placing cells or announcing a selection. Effects run when that
 * batch ends, a worker's too, and the control's items must not change under it.
 */
public final class Callbacks {
    private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

    private Callbacks() {}

    /** Runs {@code body} as {@link Contexts#run} does. */
    public static void run(Context context, Runnable body) {
        int[] depth = DEPTH.get();
        depth[0]++;
        try {
            Contexts.run(context, body);
        } finally {
            depth[0]--;
        }
    }

    /** Returns whether this thread is in such a call. */
    public static boolean isRunning() {
        return DEPTH.get()[0] > 0;
    }
}
