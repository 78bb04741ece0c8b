package reatom.core.persist;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import reatom.core.async.Async;
import reatom.core.async.RetryPolicy;

/** Counts the failed saves in a row, for the standard back-off with no limit on attempts. Its owner guards it. */
final class SaveRetries {
    private static final RetryPolicy POLICY = Async.backoff().retries(Integer.MAX_VALUE);

    private int failures;

    /**
     * Makes the last attempts to save, for a close or an exit that no timer outlives. It repeats {@code attempt} for two and
     * a half seconds of real time while that returns a failure that may pass, and returns the failures that are left.
     */
    static List<StorageException> lastAttempts(Supplier<List<StorageException>> attempt) {
        List<StorageException> failures = attempt.get();
        for (long millis = 20;
                millis <= 1_280 && !failures.stream().allMatch(StorageException::isLasting);
                millis *= 2) {
            // Unlike a sleep, this waits through an interrupt and leaves it set.
            new CompletableFuture<Boolean>()
                    .completeOnTimeout(true, millis, TimeUnit.MILLISECONDS)
                    .join();
            failures = attempt.get();
        }
        return failures;
    }

    Duration nextDelay(Throwable failure) {
        return POLICY.delay(failure, failures++).orElseThrow();
    }

    void reset() {
        failures = 0;
    }
}
