package reatom.core.async;

import java.time.Duration;
import java.util.Optional;

/** Decides whether and when failed work is tried again. {@link Async#backoff} makes the usual one. */
@FunctionalInterface
public interface RetryPolicy {

    /** Returns the wait before the next attempt, or empty to give up. {@code retries} is 0 after the first attempt. */
    Optional<Duration> delay(Throwable error, int retries);
}
