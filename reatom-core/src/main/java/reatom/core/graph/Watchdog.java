package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Looks at the contexts in use ten times a second, and warns once of each hold that is stuck while others wait. It is a
 * daemon thread, which ends when they have all been idle for a while, and it keeps no context alive.
 */
final class Watchdog {
    private static final long TICK_MILLIS = 100;
    private static final long IDLE_MILLIS = 10_000;

    /** Guarded by the class, like {@link #running}. */
    private static final Map<Graph, HoldTimer> TIMERS = new WeakHashMap<>();

    private static boolean running;

    private Watchdog() {}

    static synchronized void watch(Graph graph) {
        TIMERS.computeIfAbsent(graph, key -> new HoldTimer());
        if (!running) {
            startDaemon("reatom-watchdog", Watchdog::run);
            running = true;
        }
        graph.watched = true;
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
        TIMERS.keySet().forEach(graph -> graph.watched = false);
        TIMERS.clear();
        running = false;
    }

    private static boolean tick(long millis) {
        Map<Graph, HoldTimer> timers = dropIdle();
        timers.forEach((graph, timer) -> {
            if (timer.advance(graph, millis)) {
                List<Graph> stuck = withThoseHeldByItsWaiters(graph, timers.keySet());
                stuck.forEach(each -> requireNonNull(timers.get(each)).markWarned(each));
                ThreadWarnings.stuck(stuck, timer.waitedMillis());
            }
            if (graph.scheduler.hasDeferred && !graph.locked) {
                // It was added after the holder's last look.
                startDaemon("reatom-commit", () -> graph.ifOpen(() -> {}));
            }
        });
        return !timers.isEmpty();
    }

    /** Drops a context in two steps, since a thread may have seen it watched just before it takes the lock. */
    private static synchronized Map<Graph, HoldTimer> dropIdle() {
        TIMERS.entrySet().removeIf(entry -> {
            Graph graph = entry.getKey();
            if (graph == null || graph.closed) {
                return true;
            }
            boolean leaving = !graph.watched;
            graph.watched = graph.locked || entry.getValue().idleMillis() < IDLE_MILLIS;
            return leaving && !graph.watched;
        });
        Map<Graph, HoldTimer> timers = new HashMap<>();
        TIMERS.forEach(timers::put);
        running = !timers.isEmpty();
        return timers;
    }

    /** Contexts that wait for each other belong in one warning. */
    private static List<Graph> withThoseHeldByItsWaiters(Graph first, Set<Graph> all) {
        List<Graph> found = new ArrayList<>(List.of(first));
        for (int i = 0; i < found.size(); i++) {
            List<Thread> waiting = found.get(i).waitingThreads();
            for (Graph other : all) {
                if (waiting.contains(other.holder()) && !found.contains(other)) {
                    found.add(other);
                }
            }
        }
        return found;
    }
}
