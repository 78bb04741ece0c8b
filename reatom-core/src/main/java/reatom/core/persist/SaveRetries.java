package reatom.core.persist;

import java.time.Duration;
import reatom.core.async.Async;
import reatom.core.async.RetryPolicy;

/** Counts the failed saves in a row, for the standard back-off with no limit on attempts. Its owner guards it. */
final class SaveRetries {
    private static final RetryPolicy POLICY = Async.backoff().retries(Integer.MAX_VALUE);

    private int failures;

    Duration nextDelay(Throwable failure) {
        return POLICY.delay(failure, failures++).orElseThrow();
    }

    void reset() {
        failures = 0;
    }
}
