package reatom.core.async.worker;

import reatom.core.Context;
import reatom.core.Reatom;

/** Runs bookkeeping, which must land whatever became of the caller's scope. */
public final class Bookkeeping {
    private Bookkeeping() {}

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

    /** Runs user code that has no caller to throw to. */
    public static void reporting(Runnable code) {
        try {
            code.run();
        } catch (Throwable error) {
            Context.current().report(error);
        }
    }
}
