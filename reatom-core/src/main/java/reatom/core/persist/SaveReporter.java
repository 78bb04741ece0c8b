package reatom.core.persist;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.async.AsyncRuntime;

/** Reports how the saves of one key went, in the context that made it, from any thread. */
final class SaveReporter implements Consumer<@Nullable Throwable> {
    private final Context context = Context.current();
    private final AsyncRuntime runtime = AsyncRuntime.current();
    private final String key;

    // Guarded by this.
    private final SaveRetries retries = new SaveRetries();
    private @Nullable Runnable retry;
    private @Nullable Disposable timer;

    /** Whether the latest attempt to save failed. */
    private boolean failing;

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
    @Override
    public void accept(@Nullable Throwable error) {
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

    void notice(StorageException notice) {
        deliver(() -> StorageErrors.show(notice));
    }

    private synchronized boolean succeeded() {
        boolean recovered = failing;
        failing = false;
        reported = null;
        retries.reset();
        return recovered;
    }

    private synchronized boolean failedAnew(StorageException failure) {
        Runnable again = retry;
        if (again != null && timer == null && !failure.isLasting() && !context.isClosed()) {
            timer = runtime.clock().schedule(retries.nextDelay(failure), () -> runIfOpen(again));
        }
        boolean anew = !Objects.equals(reported, failure.getMessage());
        failing = true;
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
