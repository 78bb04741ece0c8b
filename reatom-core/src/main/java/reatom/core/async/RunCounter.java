package reatom.core.async;

import org.jspecify.annotations.Nullable;
import reatom.core.async.worker.AsyncErrors;

/** Counts the runs of one unit in one context. It is no atom, because a transaction cannot take a run's end back. */
final class RunCounter {
    private int pending;
    private int refreshing;

    /** The runs that have ended while their aborted workers go on. */
    private int stopping;

    private long started;

    /** The status ignores runs up to this number. */
    private long ignored;

    private int shownPending;
    private int shownRefreshing;
    private boolean firstPending;
    private boolean everPending;
    private boolean succeeded;
    private boolean failed;

    /** Counts a new run and returns its number. */
    long start(boolean background) {
        if (background) {
            refreshing++;
            shownRefreshing++;
        } else {
            pending++;
            shownPending++;
            firstPending = !everPending;
            everPending = true;
        }
        return ++started;
    }

    void end(long number, boolean background, @Nullable Throwable error) {
        int shown = number > ignored ? 1 : 0;
        if (background) {
            refreshing--;
            shownRefreshing -= shown;
        } else {
            pending--;
            shownPending -= shown;
        }
        if (number > ignored) {
            firstPending = false;
            if (!AsyncErrors.isAbort(error)) {
                succeeded = error == null;
                failed = error != null;
            }
        }
    }

    void countStopping(boolean background, int change) {
        stopping += background ? 0 : change;
    }

    void resetStatus() {
        ignored = started;
        shownPending = 0;
        shownRefreshing = 0;
        firstPending = false;
        everPending = false;
        succeeded = false;
        failed = false;
    }

    RunCounts counts(boolean outdated, boolean loaded) {
        boolean idle = shownPending == 0;
        return new RunCounts(
                pending,
                pending + stopping,
                refreshing,
                started,
                outdated,
                loaded,
                new AsyncStatus<>(
                        !idle,
                        idle && succeeded,
                        idle && failed,
                        firstPending,
                        everPending,
                        succeeded || failed,
                        shownRefreshing > 0,
                        null,
                        null));
    }
}
