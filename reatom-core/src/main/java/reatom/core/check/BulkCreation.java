package reatom.core.check;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Spares the stack walk for most units of a loop that makes them by the thousand, such as an atom for each of a million rows.
 * Those units go unchecked and keep a number for a name. Their line has been checked a thousand times by then.
 */
final class BulkCreation {
    private static final int OFTEN = 1_000;
    private static final int STREAK = 256;

    /** Of so many units, one is still looked at, in case the loop has ended. */
    private static final int SAMPLE = 32;

    private static final long PAUSE = TimeUnit.MICROSECONDS.toNanos(100);

    private static final Map<Place, AtomicLong> UNITS = new ConcurrentHashMap<>();
    private static final ThreadLocal<BulkCreation> OF_THREAD = ThreadLocal.withInitial(BulkCreation::new);

    /** How many units in a row came from lines that make them often. */
    private long streak;

    private long lastUnit;

    private BulkCreation() {}

    /** Returns the call that is making a unit, or null if it is the library's own or one of very many. */
    static @Nullable UsersCall callOfNewUnit() {
        return OF_THREAD.get().next();
    }

    static void forget() {
        UNITS.clear();
    }

    private @Nullable UsersCall next() {
        UsersCall call = null;
        if (streak < STREAK || streak % SAMPLE == 0 || System.nanoTime() - lastUnit > PAUSE) {
            call = UsersCall.current();
            Place place = call == null ? Place.UNKNOWN : call.place();
            if (UNITS.computeIfAbsent(place, first -> new AtomicLong()).incrementAndGet() < OFTEN) {
                streak = 0;
            }
        }
        streak++;
        lastUnit = System.nanoTime();
        return call;
    }
}
