package reatom.core.async;

import org.jspecify.annotations.Nullable;

/**
 * The state of a resource or an async action at one moment, as {@link AsyncUnit#status} gives it. All flags start
 * false.
 *
 * <!-- given: Resource<String, List<Customer>> customers; -->
 * <pre>{@code
 * bind(spinner, Node::visibleProperty, () -> customers.status().get().isFirstPending());
 * }</pre>
 *
 * @param isPending whether a run is under way
 * @param isFulfilled whether nothing is pending, and the last run that was not aborted succeeded
 * @param isRejected whether nothing is pending, and the last run that was not aborted failed
 * @param isFirstPending whether the very first run is under way, and no other has started
 * @param isEverPending whether any run has started
 * @param isEverSettled whether any run has succeeded or failed
 * @param isRefreshing whether a cached result is being loaded again in the background
 * @param data the value of {@link AsyncUnit#data}
 * @param error the value of {@link AsyncUnit#error}
 * @param <R> the type of the result
 */
public record AsyncStatus<R extends @Nullable Object>(
        boolean isPending,
        boolean isFulfilled,
        boolean isRejected,
        boolean isFirstPending,
        boolean isEverPending,
        boolean isEverSettled,
        boolean isRefreshing,
        @Nullable R data,
        @Nullable Throwable error) {

    /** Returns whether the unit is fulfilled or rejected. */
    public boolean isSettled() {
        return isFulfilled || isRejected;
    }
}
