package reatom.core.persist;

import java.time.Duration;

/** The delays between attempts to save: half a second, doubling up to half a minute. Its owner guards it. */
final class BackOff {
    private static final long FIRST_MILLIS = 500;
    private static final long LONGEST_MILLIS = 30_000;

    private long millis = FIRST_MILLIS;

    Duration next() {
        Duration delay = Duration.ofMillis(millis);
        millis = Math.min(millis * 2, LONGEST_MILLIS);
        return delay;
    }

    void reset() {
        millis = FIRST_MILLIS;
    }
}
