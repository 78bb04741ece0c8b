package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import reatom.core.async.worker.DurationChecks;

/**
 * A policy for {@link Async#withRetry} whose waits grow. {@link Async#backoff} returns one that waits 500 ms, doubles
 * each wait up to 30 seconds, and gives up after 3 retries. It is immutable, so each method returns a changed copy.
 *
 * <!-- given: Resource<String, List<Customer>> customers; -->
 * <pre>{@code
 * customers.extend(withRetry(backoff().first(Duration.ofSeconds(1)).retries(5)));
 * }</pre>
 */
public final class Backoff implements RetryPolicy {
    static final Backoff DEFAULT = new Backoff(Duration.ofMillis(500), Duration.ofSeconds(30), 2, 0, 3, error -> true);

    private final Duration first;
    private final Duration longest;
    private final double factor;
    private final double jitter;
    private final int maxRetries;
    private final Predicate<? super Throwable> accept;

    private Backoff(
            Duration first,
            Duration longest,
            double factor,
            double jitter,
            int maxRetries,
            Predicate<? super Throwable> accept) {
        this.first = first;
        this.longest = longest;
        this.factor = factor;
        this.jitter = jitter;
        this.maxRetries = maxRetries;
        this.accept = accept;
    }

    /** Sets the wait before the first retry. */
    public Backoff first(Duration wait) {
        return new Backoff(
                DurationChecks.requirePositive(wait, "A backoff's first wait"),
                longest,
                factor,
                jitter,
                maxRetries,
                accept);
    }

    /** Sets the limit of each wait. */
    public Backoff longest(Duration wait) {
        return new Backoff(
                first,
                DurationChecks.requirePositive(wait, "A backoff's longest wait"),
                factor,
                jitter,
                maxRetries,
                accept);
    }

    /** Sets how much longer each wait is than the one before; at least 1. */
    public Backoff factor(double growth) {
        check(growth >= 1, "factor must be at least 1", growth);
        return new Backoff(first, longest, growth, jitter, maxRetries, accept);
    }

    /** Shortens each wait by a random part of up to {@code fraction}, so that clients do not retry in step. */
    public Backoff jitter(double fraction) {
        check(fraction >= 0 && fraction <= 1, "jitter must be from 0 to 1", fraction);
        return new Backoff(first, longest, factor, fraction, maxRetries, accept);
    }

    /** Sets how many attempts may follow the first. */
    public Backoff retries(int count) {
        check(count >= 0, "retries must not be negative", count);
        return new Backoff(first, longest, factor, jitter, count, accept);
    }

    /** Retries only the errors that {@code test} accepts. */
    public Backoff when(Predicate<? super Throwable> test) {
        return new Backoff(first, longest, factor, jitter, maxRetries, requireNonNull(test, "test"));
    }

    @Override
    public Optional<Duration> delay(Throwable error, int retries) {
        if (retries >= maxRetries || !accept.test(error)) {
            return Optional.empty();
        }
        double nanos = Math.min(TimeUnit.NANOSECONDS.convert(first) * Math.pow(factor, retries), (double)
                TimeUnit.NANOSECONDS.convert(longest));
        return Optional.of(Duration.ofNanos(
                (long) (nanos * (1 - jitter * ThreadLocalRandom.current().nextDouble()))));
    }

    private static void check(boolean valid, String rule, Object value) {
        if (!valid) {
            throw new IllegalArgumentException("A backoff's " + rule + ", but is " + value);
        }
    }
}
