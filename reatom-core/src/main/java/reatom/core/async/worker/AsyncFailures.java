package reatom.core.async.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.graph.ClosingLocal;
import reatom.core.graph.Definition;

/**
 * Keeps the async failures of one context, and logs each that nothing looks at, once.
 *
 * <p>Work can fail before its caller has reached {@code await} or {@code exceptionally}. So the decision whether to
 * log, which is called the <em>verdict</em> here, has to wait. It comes half a second after the effects have run and
 * the worker that made the call, if any, has ended. A worker may loop for ever, so the verdict comes after half a
 * minute at the latest. It also comes when a test settles, the context closes or the JVM exits.
 */
public final class AsyncFailures implements ClosingLocal {
    private static final Local<AsyncFailures> KEY = new Local<>();
    private static final Set<Class<?>> VERDICTS = new CopyOnWriteArraySet<>();

    /** In real time: a timer on a test's clock would be one that the test does not expect. */
    private static final Duration CHECK_INTERVAL = Duration.ofMillis(100);

    private static final int QUIET_CHECKS = 5;
    private static final int MOST_CHECKS = 300;
    private static final int MOST_KEPT = 1000;

    public final FailureListeners listeners = new FailureListeners();

    private final Context context = Context.current();

    /** Held from a verdict until it is logged, so that a test which has settled finds the line. */
    private final Object judging = new Object();

    // All guarded by this.
    private final List<FailedWork> undecided = new ArrayList<>();
    private @Nullable List<FailedWork> kept;

    /** Not null while checks are scheduled. */
    private @Nullable Thread exitHook;

    private AsyncFailures() {}

    public static AsyncFailures current() {
        return KEY.ofContextUnlocked(AsyncFailures::new);
    }

    /** Says that errors of this class are an answer to the user, as an invalid form is, and never a failure to report. */
    public static void neverReport(Class<? extends Throwable> type) {
        VERDICTS.add(type);
    }

    /** Whether {@code error} is a failure to report, and neither an abort nor an answer to the user. */
    public static boolean counts(Throwable error) {
        return !AsyncErrors.isAbort(error) && !VERDICTS.contains(error.getClass());
    }

    /** Whether a subscriber or a change hook follows {@code atom}. */
    public static boolean isFollowed(ReadOnlyAtom<?> atom) {
        return atom.isConnected()
                || (atom.origin() instanceof Definition definition
                        && !definition.traits().changeHooks.isEmpty());
    }

    /** Notes that somebody has been given {@code error}: by {@code errorAtom}, or if that is null, by a future. */
    public synchronized void seen(@Nullable Unit errorAtom, Throwable error) {
        for (List<FailedWork> failures : List.of(undecided, kept == null ? List.<FailedWork>of() : kept)) {
            for (FailedWork failure : failures) {
                if ((errorAtom == null || failure.errorAtom == errorAtom) && failure.error.equals(error)) {
                    failure.observe();
                }
            }
        }
    }

    /** Takes a failure, in the batch that records it. */
    public synchronized void add(FailedWork failure) {
        if (kept != null && kept.size() == MOST_KEPT) {
            kept.removeIf(FailedWork::isObserved);
        }
        if (kept != null && kept.size() < MOST_KEPT) {
            kept.add(failure);
        }
        if (failure.isObserved()) {
            return;
        }
        undecided.add(failure);
        Wiring.dispatch(() -> failure.effectsRan = true);
        if (exitHook == null) {
            exitHook = SharedThreads.impersonal("reatom-failures-at-exit", this::printAtExit);
            changeExitHooks(true, exitHook);
            SharedThreads.schedule(CHECK_INTERVAL, this::check);
        }
    }

    /** Keeps the failures from now on, observed or not, for the report of a test. */
    public synchronized void keepAll() {
        kept = new ArrayList<>();
    }

    /** Returns the failures since {@link #keepAll}: at most a thousand, and those that were observed go first. */
    public synchronized List<FailedWork> kept() {
        return kept == null ? List.of() : List.copyOf(kept);
    }

    /** Gives the verdict on each failure, unless the worker that made its call may still look at it. */
    public void judgeNow() {
        judge(failure -> !failure.caller.isAtWork());
    }

    @Override
    public void contextCloses() {
        // The context is held, so this must not wait for a verdict, which may be waiting for the context.
        take(failure -> true).forEach(FailedWork::log);
    }

    private void check() {
        try {
            judge(failure -> {
                failure.quietChecks += failure.effectsRan && !failure.caller.isAtWork() ? 1 : 0;
                return failure.quietChecks >= QUIET_CHECKS || ++failure.checks >= MOST_CHECKS;
            });
        } finally {
            checkAgainOrRest();
        }
    }

    private synchronized void checkAgainOrRest() {
        if (!undecided.isEmpty()) {
            SharedThreads.schedule(CHECK_INTERVAL, this::check);
        } else if (exitHook != null) {
            changeExitHooks(false, exitHook);
            exitHook = null;
        }
    }

    private void judge(Predicate<FailedWork> isDue) {
        synchronized (judging) {
            for (FailedWork failure : take(isDue)) {
                if (failure.errorAtom == null && !listeners.isEmpty()) {
                    // A fork is part of its caller's work, so it is announced only now that the caller has dropped it.
                    failure.observe();
                    DetachedBatch.run(context, () -> listeners.announce(failure.name, failure.error, Long.MAX_VALUE));
                } else {
                    failure.log();
                }
            }
        }
    }

    /** Drops the failures that were observed, and takes out those of the others that are due. */
    private synchronized List<FailedWork> take(Predicate<FailedWork> isDue) {
        List<FailedWork> due = new ArrayList<>();
        undecided.removeIf(failure -> failure.isObserved() || (isDue.test(failure) && due.add(failure)));
        return due;
    }

    private void printAtExit() {
        take(failure -> true).forEach(FailedWork::printAtExit);
    }

    private static void changeExitHooks(boolean add, Thread hook) {
        try {
            if (add) {
                Runtime.getRuntime().addShutdownHook(hook);
            } else {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException exiting) {
            // The checks go on for as long as the JVM does.
        }
    }
}
