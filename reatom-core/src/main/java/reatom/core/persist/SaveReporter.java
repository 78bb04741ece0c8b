package reatom.core.persist;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.async.AsyncRuntime;

/** Reports how the saves of one key went, in the context that made it, from any thread. */
final class SaveReporter {
    private final Context context = Context.current();
    private final AsyncRuntime runtime = AsyncRuntime.current();
    private final String key;

    // Guarded by this.
    private final SaveRetries retries = new SaveRetries();
    private @Nullable Runnable retry;
    private @Nullable Disposable timer;

    /** The failure of the latest attempt to save, if it failed. */
    private @Nullable StorageException failing;

    /** The failure of the latest value, which each further attempt would only repeat. */
    private @Nullable String reported;

    SaveReporter(String key) {
        this.key = key;
    }

    /** Announces a new value, whose failure is reported afresh. */
    synchronized void valueChanged() {
        reported = null;
    }

    /** Sets what runs in the context some time after a failure; null if there is nothing to do. */
    synchronized void retryWith(@Nullable Runnable retry) {
        this.retry = retry;
        if (timer != null) {
            timer.dispose();
            timer = null;
        }
    }

    /** Takes the outcome of an attempt to save: null, or the failure. */
    void accept(@Nullable Throwable error) {
        if (error == null) {
            if (succeeded()) {
                deliver(() -> StorageErrors.saved(key));
            }
            return;
        }
        StorageException failure = StorageException.notSaved(key, error);
        if (!failedAnew(failure)) {
            return;
        }
        if (context.isClosed()) {
            context.report(failure);
        } else {
            deliver(() -> StorageErrors.fail(failure));
        }
    }

    /** Takes the news that the key's queue has stored a later record than the one that it failed with. */
    void queueRecovered() {
        StorageException failure;
        synchronized (this) {
            failure = failing;
        }
        if (failure != null && failure.isQueued()) {
            accept(null);
        }
    }

    /** Runs {@code body} as a batch of the context, unless that is closed or held by another thread. */
    void tryInContext(Runnable body) {
        if (!context.isClosed()) {
            runIfOpen(() -> context.tryBatch(body));
        }
    }

    void notice(StorageException notice) {
        deliver(() -> StorageErrors.show(notice));
    }

    private synchronized boolean succeeded() {
        boolean recovered = failing != null;
        failing = null;
        reported = null;
        retries.reset();
        return recovered;
    }

    private synchronized boolean failedAnew(StorageException failure) {
        Runnable again = retry;
        if (again != null && timer == null && !failure.isLasting() && !failure.isQueued() && !context.isClosed()) {
            timer = runtime.clock().schedule(retries.nextDelay(failure), () -> runIfOpen(again));
        }
        boolean anew = !Objects.equals(reported, failure.getMessage());
        failing = failure;
        reported = failure.getMessage();
        return anew;
    }

    /** Runs {@code news} in the context. A thread that holds another one must not wait for it, or two could deadlock. */
    void deliver(Runnable news) {
        if (Context.current() != context && Context.current().isHeldByCurrentThread()) {
            NotificationThread.send(() -> runIfOpen(news));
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
