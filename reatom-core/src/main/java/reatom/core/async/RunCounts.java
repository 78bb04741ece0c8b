package reatom.core.async;

import org.jspecify.annotations.Nullable;

/**
 * The counts behind {@code pending} and {@code status}.
 *
 * @param pending the open runs, without background refreshes
 * @param running the pending runs, and those that have ended while their aborted workers go on
 * @param refreshing the open background refreshes
 * @param started how many runs there have been, so that one that starts and ends within a batch is a change too
 * @param outdated whether the data answers another argument than the newest run's
 * @param loaded whether the data holds a result for the newest run's argument
 * @param flags the status without data and error
 */
record RunCounts(
        int pending,
        int running,
        int refreshing,
        long started,
        boolean outdated,
        boolean loaded,
        AsyncStatus<Object> flags) {
    static final RunCounts NONE = new RunCounts(
            0, 0, 0, 0, false, false, new AsyncStatus<>(false, false, false, false, false, false, false, null, null));

    <R extends @Nullable Object> AsyncStatus<R> status(@Nullable R data, @Nullable Throwable error) {
        return new AsyncStatus<R>(
                flags.isPending(),
                flags.isFulfilled(),
                flags.isRejected(),
                flags.isFirstPending(),
                flags.isEverPending(),
                flags.isEverSettled(),
                flags.isRefreshing(),
                data,
                error);
    }
}
