package reatom.core.lock;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** Words and logs the warnings about threads. They hold names and stacks, and never a value, an argument or an error. */
public final class ThreadWarnings {
    static final int MAX_THREADS = 10;
    private static final long PATIENCE_MILLIS = 2_000;

    private ThreadWarnings() {}

    /** Warns that the calling thread has read {@code atom} while another one was running {@code reader}. */
    public static void untrackedRead(String atom, String reader) {
        log(atom + " was read by a fork-join worker while " + reader
                + " was running on another thread. Such a read is untracked: if it comes from a parallel stream in "
                + reader + ", that goes stale. Read the atoms first, then fan out.\n"
                + describe(Thread.currentThread(), "read it"));
    }

    static void stuck(List<ContextLock> locks, long millis) {
        StringBuilder text = new StringBuilder("Possible deadlock: a context has been held for " + millis / 1000
                + " s while others wait for it. An action, batch, computed, effect or handler must not wait for"
                + " another thread, or for work that starts when it ends.\n");
        Map<Thread, String> roles = new LinkedHashMap<>();
        for (ContextLock lock : locks) {
            Thread holder = lock.holder();
            if (holder != null) {
                roles.merge(
                        holder,
                        "holds " + which(lock, locks) + ", running " + lock.state.describeRunning(),
                        ThreadWarnings::both);
            }
        }
        for (ContextLock lock : locks) {
            lock.waitingThreads()
                    .forEach(thread -> roles.merge(thread, "waits for " + which(lock, locks), ThreadWarnings::both));
        }
        roles.entrySet().stream()
                .limit(MAX_THREADS)
                .forEach(role -> text.append(describe(role.getKey(), role.getValue())));
        if (roles.size() > MAX_THREADS) {
            text.append(roles.size() - MAX_THREADS).append(" more threads wait.\n");
        }
        if (locks.stream().anyMatch(ContextLock::hasQueuedWork)) {
            text.append("Queued work waits too: hooks, effects, async calls or the event thread's tasks.\n");
        }
        log(text.toString());
    }

    private static String both(String first, String second) {
        return first + ", and " + second;
    }

    private static String which(ContextLock lock, List<ContextLock> all) {
        return all.size() == 1 ? "the context" : "context " + (all.indexOf(lock) + 1);
    }

    private static String describe(Thread thread, String role) {
        return Arrays.stream(thread.getStackTrace())
                .map(frame -> "\tat " + frame + "\n")
                .collect(Collectors.joining(
                        "", '"' + nameOf(thread) + "\" (" + thread.getState() + ") " + role + "\n", ""));
    }

    /** A virtual thread has no name by default. */
    private static String nameOf(Thread thread) {
        return thread.getName().isEmpty() ? thread.toString() : thread.getName();
    }

    /** Logs from another thread, and falls back on standard error: the logger may be part of the hang, or shut down. */
    private static void log(String message) {
        AtomicBoolean logged = new AtomicBoolean();
        if (!isShuttingDown()) {
            Thread logging = Watchdog.startDaemon("reatom-warning", () -> {
                System.getLogger("reatom").log(System.Logger.Level.WARNING, message.stripTrailing());
                logged.set(true);
            });
            try {
                logging.join(PATIENCE_MILLIS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return;
            }
        }
        if (!logged.get()) {
            System.err.print("WARNING: " + message);
        }
    }

    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException inProgress) {
            return true;
        }
    }
}
