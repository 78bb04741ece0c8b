package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import reatom.core.Extension;
import reatom.core.async.Async;
import reatom.core.async.AsyncExtension;
import reatom.core.async.Resource;

/**
 * The calls of {@link Async} that take a time, for JavaFX's {@link Duration}. Import them statically beside those of {@code
 * Async}. They are not in {@link ReatomFx}, so that only code which asks for these overloads gets them.
 *
 * <p>If you import one call of {@code Async} by its name, and not with {@code *}, import the same name from this class too.
 */
public final class FxDurations {
    private static final double NANOS_PER_MILLI = 1e6;

    private FxDurations() {}

    /**
     * Converts a duration, for a call that has no overload here. An indefinite one becomes the longest that timers take, 292
     * years.
     *
     * @throws IllegalArgumentException for {@link Duration#UNKNOWN}
     */
    public static java.time.Duration toJavaDuration(Duration duration) {
        if (requireNonNull(duration, "duration").isUnknown()) {
            throw new IllegalArgumentException("Duration.UNKNOWN is no length of time");
        }
        return java.time.Duration.ofNanos(Math.round(duration.toMillis() * NANOS_PER_MILLI));
    }

    /** See {@link Async#sleep}. */
    public static void sleep(Duration duration) {
        Async.sleep(toJavaDuration(duration));
    }

    /** See {@link Async#delay}. */
    @SuppressWarnings("NullAway") // On JDK 17 it cannot read the type's annotation from another module.
    public static CompletableFuture<@Nullable Void> delay(Duration duration) {
        return Async.delay(toJavaDuration(duration));
    }

    /** See {@link Async#timeout}. */
    public static <T extends @Nullable Object> T timeout(Duration limit, Callable<T> work) throws Exception {
        return Async.<T>timeout(toJavaDuration(limit), work);
    }

    /** See {@link Async#withPolling}. */
    public static Extension<Resource<?, ?>> withPolling(Duration interval) {
        return Async.withPolling(toJavaDuration(interval));
    }

    /** See {@link Async#withDebounce}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withDebounce(
            Duration quiet) {
        return Async.<A, R>withDebounce(toJavaDuration(quiet));
    }

    /** See {@link Async#withThrottle}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withThrottle(
            Duration interval) {
        return Async.<A, R>withThrottle(toJavaDuration(interval));
    }

    /** See {@link Async#withTimeout}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withTimeout(
            Duration limit) {
        return Async.<A, R>withTimeout(toJavaDuration(limit));
    }
}
