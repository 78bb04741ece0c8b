package reatom.core.async.worker;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Takes errors out of the wrappers that futures put around them. */
public final class Errors {
    private Errors() {}

    public static Throwable unwrap(Throwable error) {
        Throwable found = error;
        for (Throwable cause = found.getCause(); cause != null && wraps(found, cause); cause = found.getCause()) {
            found = cause;
        }
        return found;
    }

    /** Whether an unwrapped error stands for an abort. */
    public static boolean isAbort(@Nullable Throwable error) {
        return error instanceof CancellationException;
    }

    /** Throws {@code error} as it is. The result lets a caller write {@code throw}. */
    @SuppressWarnings("unchecked")
    public static <E extends Throwable> RuntimeException rethrow(Throwable error) throws E {
        throw (E) error;
    }

    public static Duration requireNotNegative(Duration duration, String what) {
        if (requireNonNull(duration, what).isNegative()) {
            throw new IllegalArgumentException(what + " must not be negative, but is " + duration);
        }
        return duration;
    }

    public static Duration requirePositive(Duration duration, String what) {
        if (requireNonNull(duration, what).isNegative() || duration.isZero()) {
            throw new IllegalArgumentException(what + " must be positive, but is " + duration);
        }
        return duration;
    }

    private static boolean wraps(Throwable error, Throwable cause) {
        // Newer JDKs put a fresh CancellationException around the stored one.
        return error instanceof CompletionException
                || error instanceof ExecutionException
                || (isAbort(error) && isAbort(cause));
    }
}
