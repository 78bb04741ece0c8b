package reatom.core.lock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A thread's current context, and its scope and cause while it does not hold that context. */
public final class ThreadState {
    private static final ThreadLocal<ThreadState> CURRENT = ThreadLocal.withInitial(ThreadState::new);

    /** The contexts that were made the default and not yet withdrawn. The first is the built-in one; the newest counts. */
    private static final Map<Object, ContextLock> DEFAULTS = new LinkedHashMap<>();

    private static volatile @Nullable ContextLock defaultContext;

    final Thread thread = Thread.currentThread();

    /** Null stands for the default context. */
    @Nullable
    ContextLock bound;

    /** Set only inside {@link #callIn}, which restores it. */
    public @Nullable Object scope;

    /** Likewise. */
    public @Nullable Object cause;

    /** The innermost batch that waits for a nested event loop. */
    @Nullable
    SuspendedBatches suspension;

    /** The contexts that this thread held when it stepped into another, outermost first. */
    final List<ContextLock> left = new ArrayList<>();

    private ThreadState() {}

    /** Returns whether the built-in context has been made. Defining a unit does not need it. */
    public static boolean hasDefault() {
        return defaultContext != null;
    }

    /** Returns the calling thread's state as it is. */
    public static ThreadState ofCaller() {
        return CURRENT.get();
    }

    /** Returns the calling thread's state, and resumes its batches whose nested loops have ended. */
    public static ThreadState get() {
        return CURRENT.get().catchUp();
    }

    /** Catches up like {@link #get}, for a call from outside the engine, which may be an event of a loop that nobody has noticed yet. */
    public ThreadState forCaller() {
        if (NativeDialogSuspender.subject != null || suspension != null) {
            catchUp();
        }
        if (current().isOnEventThread() || !left.isEmpty()) {
            NestedLoopDetector.notice(this);
        }
        return this;
    }

    ThreadState catchUp() {
        NativeDialogSuspender.await();
        while (suspension != null && !current().isActive() && suspension.isOver()) {
            suspension.end(this);
        }
        return this;
    }

    /** The contexts that this thread holds, outermost first. */
    List<ContextLock> held() {
        return Stream.concat(left.stream(), Stream.of(current()))
                .distinct()
                .filter(this::holds)
                .toList();
    }

    /** Makes {@code lock} the default context, and returns what withdraws it. */
    public static Runnable replaceDefault(ContextLock lock) {
        Object key = new Object();
        changeDefaults(() -> DEFAULTS.put(key, lock));
        return () -> changeDefaults(() -> DEFAULTS.remove(key));
    }

    private static synchronized void changeDefaults(Runnable change) {
        change.run();
        defaultContext = List.copyOf(DEFAULTS.values()).get(DEFAULTS.size() - 1);
    }

    /** Returns the lock of the context that this thread's reads and writes go to. */
    public ContextLock current() {
        return bound != null ? bound : requireNonNull(defaultContext);
    }

    public boolean holds(ContextLock lock) {
        return lock.holder() == thread;
    }

    /** Ends the suspensions up to that of {@code lock}: its code has returned, so their loops are over. */
    void resume(ContextLock lock) {
        while (suspension != null && !lock.isActive()) {
            suspension.end(this);
        }
    }

    /** Runs {@code body} in the context of {@code lock}. */
    public <T extends @Nullable Object> T callIn(ContextLock lock, Supplier<T> body) {
        ContextLock outer = current();
        ContextLock outerBound = bound;
        Object outerScope = scope;
        Object outerCause = cause;
        SuspendedBatches outerSuspension = suspension;
        boolean leftOuter = outer != lock && outer.isActive();
        boolean cameBack = outer != lock && holds(lock);
        if (leftOuter) {
            left.add(outer);
        }
        bound = lock;
        if (outer != lock) {
            scope = null;
            cause = null;
        }
        swap(leftOuter ? outer : null, cameBack ? lock : null);
        try {
            return body.get();
        } finally {
            resumeDownTo(outerSuspension);
            swap(cameBack ? lock : null, leftOuter ? outer : null);
            if (leftOuter) {
                left.remove(left.size() - 1);
            }
            bound = outerBound;
            scope = outerScope;
            cause = outerCause;
        }
    }

    /** Like {@link #callIn}, with no result. */
    void runIn(ContextLock lock, Runnable body) {
        this.<@Nullable Void>callIn(lock, () -> {
            body.run();
            return null;
        });
    }

    void resumeDownTo(@Nullable SuspendedBatches outer) {
        NativeDialogSuspender.await();
        while (suspension != null && suspension != outer) {
            suspension.end(this);
        }
    }

    /** Keeps at most one held context active, so that a nested read can trust the first node that it finds active. */
    private static void swap(@Nullable ContextLock leaving, @Nullable ContextLock entering) {
        if (leaving != null) {
            leaving.setAway(true);
        }
        if (entering != null) {
            entering.setAway(false);
        }
    }
}
