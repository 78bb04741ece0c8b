package reatom.core.async.worker;

import reatom.core.Context;
import reatom.core.Reatom;

/** Runs a batch that must land even if the caller's scope was aborted. */
public final class DetachedBatch {
    private DetachedBatch() {}

    /** Runs {@code body} as a batch, untracked and in no scope, from any thread. A closed context skips it. */
    public static void run(Context context, Runnable body) {
        try {
            context.run(() -> Reatom.batch(() -> {
                context.detached(() -> {
                    body.run();
                    return true;
                });
            }));
        } catch (IllegalStateException error) {
            if (!context.isClosed()) {
                throw error;
            }
        }
    }
}
