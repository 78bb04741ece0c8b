package reatom.core.async.worker;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/** Refuses a duration that makes no sense for its use. */
public final class DurationChecks {
    private DurationChecks() {}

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
}
