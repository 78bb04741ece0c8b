package reatom.core.lock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Warns when a thread holds a context for too long while others wait. A daemon thread looks at the contexts in use
 * ten times a second, and warns once for each such hold. That thread ends when all contexts have been idle for a while,
 * and it keeps no context alive.
 */
public final class Watchdog {
    private static final long TICK_MILLIS = 100;
    private static final long IDLE_MILLIS = 10_000;

    /** Guarded by the class, like {@link #running}. */
    private static final Map<ContextLock, HoldTimer> TIMERS = new WeakHashMap<>();

    private static boolean running;

    /** Makes an observer for each hold that keeps the event thread from its events. Null while the checks are off. */
    static volatile @Nullable Supplier<BiConsumer<Thread.State, StackTraceElement[]>> freezeObservers;

    private Watchdog() {}

    /** Shows the state and stack of each holder that freezes the event thread, at each look, to an observer of its own. */
    public static void showFreezesTo(@Nullable Supplier<BiConsumer<Thread.State, StackTraceElement[]>> observers) {
        freezeObservers = observers;
    }

    static synchronized void watch(ContextLock lock) {
        TIMERS.computeIfAbsent(lock, key -> new HoldTimer());
        if (!running) {
            startDaemon("reatom-watchdog", Watchdog::run);
            running = true;
        }
        lock.watched = true;
    }

    /** Starts a thread that keeps alive neither the JVM nor anything of its starter. */
    static Thread startDaemon(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(Watchdog.class.getClassLoader());
        thread.start();
        return thread;
    }

    private static void run() {
        try {
            long last = System.nanoTime();
            for (boolean needed = true; needed; ) {
                Thread.sleep(TICK_MILLIS);
                long now = System.nanoTime();
                // A debugger or a sleeping computer stops this thread too, and that time does not count.
                needed = tick(Math.min(TimeUnit.NANOSECONDS.toMillis(now - last), 10 * TICK_MILLIS));
                last = now;
            }
        } catch (InterruptedException askedToEnd) {
            stop();
        } catch (RuntimeException | Error error) {
            stop();
            throw error;
        }
    }

    /** Lets the next use of any context start a new thread. */
    private static synchronized void stop() {
        TIMERS.keySet().forEach(lock -> lock.watched = false);
        TIMERS.clear();
        running = false;
    }

    private static boolean tick(long millis) {
        Map<ContextLock, HoldTimer> timers = dropIdle();
        timers.forEach((lock, timer) -> {
            if (timer.advance(lock, millis)) {
                List<ContextLock> stuck = withThoseHeldByItsWaiters(lock, timers.keySet());
                stuck.forEach(each -> requireNonNull(timers.get(each)).markWarned(each));
                ThreadWarnings.stuck(stuck, timer.waitedMillis());
            }
            if (lock.hasDeferred && !lock.isLocked()) {
                // It was added after the holder's last look.
                startDaemon("reatom-commit", () -> lock.ifOpen(() -> {}));
            }
        });
        return !timers.isEmpty();
    }

    /** Drops a context in two steps, since a thread may have seen it watched just before it takes the lock. */
    private static synchronized Map<ContextLock, HoldTimer> dropIdle() {
        TIMERS.entrySet().removeIf(entry -> {
            ContextLock lock = entry.getKey();
            if (lock == null || lock.closed) {
                return true;
            }
            boolean leaving = !lock.watched;
            lock.watched = lock.isLocked() || entry.getValue().idleMillis() < IDLE_MILLIS;
            return leaving && !lock.watched;
        });
        Map<ContextLock, HoldTimer> timers = new HashMap<>();
        TIMERS.forEach(timers::put);
        running = !timers.isEmpty();
        return timers;
    }

    /** Contexts that wait for each other belong in one warning. */
    private static List<ContextLock> withThoseHeldByItsWaiters(ContextLock first, Set<ContextLock> all) {
        List<ContextLock> found = new ArrayList<>(List.of(first));
        for (int i = 0; i < found.size(); i++) {
            List<Thread> waiting = found.get(i).waitingThreads();
            for (ContextLock other : all) {
                if (waiting.contains(other.holder()) && !found.contains(other)) {
                    found.add(other);
                }
            }
        }
        return found;
    }
}
