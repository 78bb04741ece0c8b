package reatom.core.testing;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.async.AsyncClock;

/**
 * A clock that stands still until a test moves it, so that a debounce, a retry or a timeout takes no real time.
 * {@link Testing#virtualClock} installs one. With {@code ReatomExtension}, give the test method a parameter of this
 * type.
 *
 * <!-- given: Resource<String, List<Customer>> customers; -->
 * <pre>{@code
 * VirtualClock clock = virtualClock();
 * customers.data().subscribe(found -> {});             // stands in for a view
 *
 * search.set("Ada");
 * clock.advance(Duration.ofMillis(300));               // the debounce ends, and the search runs
 * assertEquals(List.of(customer), customers.data().get());
 * }</pre>
 *
 * <p>It does not move JavaFX's animations.
 */
public final class VirtualClock implements AsyncClock {
    private final Context context;
    private final TreeSet<Timer> timers =
            new TreeSet<>(Comparator.comparing(Timer::due).thenComparingLong(Timer::order));
    private Instant now;
    private long scheduled;

    VirtualClock(Context context, Instant start) {
        this.context = context;
        this.now = start.truncatedTo(ChronoUnit.MILLIS);
    }

    @Override
    public synchronized Instant instant() {
        return now;
    }

    @Override
    public synchronized Disposable schedule(Duration delay, Runnable task) {
        Timer timer = new Timer(now.plusNanos(Math.max(0, TimeUnit.NANOSECONDS.convert(delay))), scheduled++, task);
        timers.add(timer);
        return () -> cancel(timer);
    }

    /**
     * Moves the time on, and fires the timers that fall due, in their order. That includes the timers that are set on
     * the way. It {@linkplain Testing#settle() waits for the workers} first, and again after each timer.
     */
    public void advance(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("A clock cannot advance by " + duration);
        }
        context.run(() -> {
            Testing.settle();
            Instant end = instant().plus(duration);
            for (Timer timer = moveToNext(end); timer != null; timer = moveToNext(end)) {
                timer.task().run();
                Testing.settle();
            }
        });
    }

    /** Returns how many timers wait, for a test that nothing is left behind. */
    public synchronized int timerCount() {
        return timers.size();
    }

    private synchronized void cancel(Timer timer) {
        timers.remove(timer);
    }

    private synchronized @Nullable Timer moveToNext(Instant end) {
        Timer next = timers.isEmpty() || timers.first().due().isAfter(end) ? null : timers.pollFirst();
        now = next == null ? end : next.due();
        return next;
    }

    private record Timer(Instant due, long order, Runnable task) {}
}
