package reatom.core.form.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import reatom.core.Context;
import reatom.core.Disposable;

/** Keeps the JVM from ending with its last window. Workers cannot do that, because they are daemon threads. */
public final class ExitDelay {
    private ExitDelay() {}

    /**
     * Keeps a thread alive until {@code work} has ended. A thread dump shows the {@code reason}. If the context closes first,
     * which stops all work, this logs a warning.
     */
    public static void until(CompletableFuture<?> work, String reason) {
        Context context = Context.current();
        Semaphore ended = new Semaphore(0);
        Disposable listening = context.scope().onAbort(() -> {
            if (!work.isDone()) {
                System.getLogger("reatom")
                        .log(
                                System.Logger.Level.WARNING,
                                "The context was closed while " + reason + ", so that may not have finished");
            }
            ended.release();
        });
        var unused = work.whenComplete((result, error) -> {
            ended.release();
            listening.dispose();
        });
        Runnable waiting = () -> {
            ended.acquireUninterruptibly();
            awaitBatch(context);
        };
        Thread thread = new Thread(null, waiting, "reatom: " + reason, 0, false);
        thread.setDaemon(false);
        thread.start();
    }

    /** The batch that ended the work may still have a failure to log. */
    private static void awaitBatch(Context context) {
        try {
            context.run(() -> OwnedUnits.act(() -> {}));
        } catch (IllegalStateException closed) {
            // A closed context has no batch to wait for.
        }
    }
}
