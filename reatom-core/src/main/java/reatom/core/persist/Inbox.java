package reatom.core.persist;

import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/** Brings the news about one key into the context that made this inbox, from any thread. */
final class Inbox {
    private final Context context = Context.current();
    private final String key;

    /** Whether the latest attempt to save failed. */
    private volatile boolean failing;

    Inbox(String key) {
        this.key = key;
    }

    /** Takes the outcome of an attempt to save: null, or the failure. */
    void saved(@Nullable Throwable error) {
        if (error != null) {
            failing = true;
            StorageException failure = StorageException.notSaved(key, error);
            if (context.isClosed()) {
                context.report(failure);
            } else {
                deliver(() -> Status.fail(failure));
            }
        } else if (failing) {
            failing = false;
            deliver(() -> Status.saved(key));
        }
    }

    /** Runs {@code news} in the context. A thread that holds another one must not wait for it, or two could deadlock. */
    void deliver(Runnable news) {
        if (Context.current() != context && Context.current().isHeldByCurrentThread()) {
            Courier.send(() -> runIfOpen(news));
        } else {
            runIfOpen(news);
        }
    }

    private void runIfOpen(Runnable news) {
        try {
            context.<@Nullable Void>detached(() -> {
                news.run();
                return null;
            });
        } catch (RuntimeException error) {
            if (!context.isClosed()) {
                context.report(error);
            }
        }
    }
}
