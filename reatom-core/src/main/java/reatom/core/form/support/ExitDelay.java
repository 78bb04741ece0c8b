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
        Semaphore ended = new Semaphore(0);
        Disposable listening = Context.current().scope().onAbort(() -> {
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
        Thread thread = new Thread(null, ended::acquireUninterruptibly, "reatom: " + reason, 0, false);
        thread.setDaemon(false);
        thread.start();
    }
}
