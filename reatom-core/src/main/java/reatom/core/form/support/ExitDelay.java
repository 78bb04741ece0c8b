package reatom.core.form.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** Keeps the JVM from ending with its last window. Workers cannot do that, because they are daemon threads. */
public final class ExitDelay {
    private ExitDelay() {}

    /** Keeps a thread alive until {@code work} has ended. A thread dump shows the {@code reason}. */
    public static void until(CompletableFuture<?> work, String reason) {
        Semaphore ended = new Semaphore(0);
        var unused = work.whenComplete((result, error) -> ended.release());
        Thread thread = new Thread(null, ended::acquireUninterruptibly, "reatom: " + reason, 0, false);
        thread.setDaemon(false);
        thread.start();
    }
}
