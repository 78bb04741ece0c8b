package reatom.core.persist;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/**
 * Delivers storage changes and outcomes to contexts, in order. A writer thread must never wait for a context, because the holder of
 * that context may be waiting for the writer.
 */
final class NotificationThread {
    private static volatile @Nullable Thread thread;

    private static final Executor QUEUE =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread made = daemon(task, "reatom-storage-news");
                thread = made;
                return made;
            });

    private NotificationThread() {}

    static Thread daemon(Runnable task, String name) {
        Thread made = new Thread(null, task, name, 0, false);
        made.setDaemon(true);
        return made;
    }

    static void send(Runnable news) {
        QUEUE.execute(news);
    }

    /** Waits for the news sent so far, unless this thread is in its way. The time limit covers other held contexts. */
    static void await() {
        if (Thread.currentThread() != thread && !Context.current().isHeldByCurrentThread()) {
            CompletableFuture.supplyAsync(() -> true, QUEUE)
                    .completeOnTimeout(false, 5, TimeUnit.SECONDS)
                    .join();
        }
    }
}
