package reatom.core.lock;

import org.jspecify.annotations.Nullable;

/** What a {@link ContextLock} guards, as the lock sees it. Only the holder calls a method, unless its text says otherwise. */
public interface GuardedState {

    /** Starts a hold whose thread brings a scope or a cause with it. */
    void enterWith(@Nullable Object scope, @Nullable Object cause);

    /** Ends the outermost batch, just before the lock is released. */
    void settle();

    /** Returns the exception for a thread in this scope that finds the context closed. For any thread. */
    RuntimeException closedError(@Nullable Object scope);

    /** Returns whether the running code only works out a value, as a computed or the source of a subscription does. */
    boolean isComputing();

    /** Returns whether the open batch could end half way. Another thread gets a hint. */
    boolean canCommit();

    /** Returns the exception for an {@code event} that needed a commit where there can be none. */
    RuntimeException commitError(String event);

    /** Fails the open transaction with {@code error}, or else reports it. */
    void fail(RuntimeException error);

    /** Leaves the context running nothing, and returns what puts the running code back. */
    Runnable setAside();

    /** Returns whether hooks or effects wait. Another thread gets a hint. */
    boolean hasQueuedWork();

    /** Names the units that are running, for a warning. Another thread gets a hint. */
    String describeRunning();

    /** Returns whether this class is one of those that call user code with the lock held. */
    boolean callsUserCode(Class<?> type);
}
