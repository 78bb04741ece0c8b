package reatom.core.lock;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Limits how often a thread walks its stack to learn whether a nested event loop has begun or ended. A walk is too
 * slow to make at every call.
 *
 * <p>Entering or leaving a loop takes time, so it shows as a pause between two calls. At first, any pause leads to a
 * walk. Each walk doubles the pause that the next walk needs, and passing time halves it again. So a few calls are all
 * checked, but among thousands of calls only those after an unusually long pause are. One thread uses an instance at a
 * time.
 */
public final class WalkPace {
    /** A pause of this length is always checked. Opening or closing a dialog takes longer. */
    private static final long LONGEST = TimeUnit.MICROSECONDS.toNanos(10);

    private static final long HALF_LIFE = TimeUnit.MICROSECONDS.toNanos(200);

    private long lastCall = System.nanoTime();
    private long lastWalk = lastCall;

    /** The pause that was needed at the last walk, in nanoseconds. */
    private long needed;

    WalkPace() {}

    /** Returns a test that makes {@code walk}, a test of being inside a loop, only where the loop may have ended. */
    public static BooleanSupplier paced(BooleanSupplier walk) {
        WalkPace pace = new WalkPace();
        return () -> {
            if (!pace.isWorthAWalk(pace.pause())) {
                return true;
            }
            boolean inside = walk.getAsBoolean();
            if (inside) {
                pace.walked();
            } else {
                pace.needed = 0;
            }
            return inside;
        };
    }

    /** Notes a call, and returns the nanoseconds since the one before it. */
    long pause() {
        long before = lastCall;
        lastCall = System.nanoTime();
        return lastCall - before;
    }

    /** Returns whether the call that came after this {@link #pause} is worth a walk. */
    boolean isWorthAWalk(long pause) {
        return pause >= neededNow();
    }

    /** Notes that a walk has ended. Its own time is no pause. */
    void walked() {
        needed = Math.min(2 * neededNow() + 1, LONGEST);
        lastCall = System.nanoTime();
        lastWalk = lastCall;
    }

    private long neededNow() {
        return needed >> Math.min((lastCall - lastWalk) / HALF_LIFE, Long.SIZE - 1);
    }
}
