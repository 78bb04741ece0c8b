package reatom.core.lock;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lock of one context. Every entry point has this form, so that only the outermost call locks and settles:
 *
 * <pre>
 * boolean outermost = lock.enter();
 * try { ... } finally { lock.exit(outermost); }
 * </pre>
 */
public final class ContextLock extends PriorityLock {
    private static final long serialVersionUID = 1L;

    /** The holder has stepped into another context. */
    private static final int AWAY = 1;

    /** The holder is the event thread and has run user code, which may start a nested event loop. */
    private static final int ON_EVENT_THREAD = 2;

    public final GuardedState state;
    public volatile @Nullable EffectThread dispatcher;
    public volatile boolean closed;

    final PostedTask posted = new PostedTask(this);
    final NestedLoopDetector loops = new NestedLoopDetector(this);

    /** {@link #AWAY} and {@link #ON_EVENT_THREAD} in one field, because each read of an atom asks for both. */
    private int holderFlags;

    /** The event thread, once it has run user code here. Only warnings use it. */
    @Nullable
    Thread eventThread;

    /** The state of the thread that took the lock last. Others read only its final thread. */
    @Nullable
    ThreadState lastHolder;

    /** Engine code from threads that must not wait for the lock. The flag is set after each addition. */
    private final Queue<Runnable> deferred = new ConcurrentLinkedQueue<>();

    volatile boolean hasDeferred;

    public ContextLock(GuardedState state) {
        this.state = state;
    }

    /** Whether the calling thread holds this context, and it is the current one. */
    public boolean isActive() {
        return holder() == Thread.currentThread() && !isAway();
    }

    /** Like {@link #isActive}, but false where the caller may be an event of a nested loop. See {@link NestedLoopDetector}. */
    public boolean isAtHand() {
        return NativeDialogSuspender.subject == null
                && holder() == Thread.currentThread()
                && (holderFlags == 0 || (holderFlags == ON_EVENT_THREAD && state.isComputing()));
    }

    boolean isAway() {
        return (holderFlags & AWAY) != 0;
    }

    void setAway(boolean away) {
        holderFlags = away ? holderFlags | AWAY : holderFlags & ~AWAY;
    }

    boolean isOnEventThread() {
        return (holderFlags & ON_EVENT_THREAD) != 0;
    }

    void setOnEventThread(boolean on) {
        holderFlags = on ? holderFlags | ON_EVENT_THREAD : holderFlags & ~ON_EVENT_THREAD;
    }

    /** Returns the calling thread's state, with no thread-local look-up if it was the last to hold this context. */
    public ThreadState threadState() {
        ThreadState last = lastHolder;
        return last != null && last.thread == Thread.currentThread() ? last : ThreadState.ofCaller();
    }

    /** Resumes the calling thread's batch if its nested loop has ended. {@link ThreadState#forCaller} does that too. */
    public void catchUp() {
        if (!isActive()) {
            threadState().catchUp();
        }
    }

    @Override
    boolean isEventThread() {
        EffectThread target = dispatcher;
        return target != null && target.isEventThread();
    }

    @Override
    void watch() {
        Watchdog.watch(this);
    }

    /** Enters this context, which must be the current one of a thread that has {@linkplain #catchUp caught up}. Returns whether that took the lock. */
    public boolean enter() {
        if (isActive()) {
            return false;
        }
        ThreadState thread = threadState();
        if (!acquire(thread)) {
            throw state.closedError(thread.scope);
        }
        return true;
    }

    /** Enters in order to run user code. */
    public boolean enterBatch() {
        boolean outermost = enter();
        try {
            beforeUserCode();
        } catch (Throwable error) {
            exit(outermost);
            throw error;
        }
        return outermost;
    }

    /** Enters this context if nobody holds it. The caller then ends with {@code exit(true)}. */
    public boolean tryEnter() {
        ThreadState thread = threadState();
        return tryLockInTurn() && adopt(thread);
    }

    /** Takes the lock, unless this context is closed. */
    private boolean acquire(ThreadState thread) {
        lock();
        return adopt(thread);
    }

    /** Starts the hold of a thread that has just taken the lock, or gives that back if this context is closed. */
    boolean adopt(ThreadState thread) {
        if (closed) {
            setHolder(null);
            unlock();
            wakeWaiter();
            return false;
        }
        // Here and on other hot paths, testing a reference is cheaper than the collector's barrier on storing it.
        if (lastHolder != thread) {
            lastHolder = thread;
        }
        if (thread.scope != null || thread.cause != null) {
            state.enterWith(thread.scope, thread.cause);
        }
        return true;
    }

    public void exit(boolean outermost) {
        regain();
        if (outermost) {
            settleAndUnlock();
        }
    }

    void settleAndUnlock() {
        try {
            state.settle();
        } finally {
            holderFlags = 0;
            setHolder(null);
            try {
                unlock();
            } catch (StackOverflowError noStackLeft) {
                locked = FREE;
            }
            wakeWaiter();
        }
    }

    /** Called before the holder runs user code, which may start a nested event loop. */
    public void beforeUserCode() {
        EffectThread target = dispatcher;
        if (target != null) {
            posted.watchForNestedLoop(target);
        }
    }

    /** Called when user code returns to the engine: takes the lock back if a nested event loop made it give that up. */
    public void regain() {
        if (NativeDialogSuspender.subject != null || !isActive()) {
            ThreadState.get().resume(this);
        }
    }

    /** Returns true if the holder may run the effects now. Otherwise the dispatcher's thread is asked to come for them. */
    public boolean claimEffects() {
        EffectThread target = dispatcher;
        if (target == null || target.canRunHere()) {
            beforeUserCode();
            return true;
        }
        posted.post(target);
        return false;
    }

    /** Runs {@code body} as a batch, unless another thread holds this context, which must be the current one. */
    public boolean tryBatch(Runnable body) {
        boolean outermost;
        if (isActive() || closed) {
            outermost = enter();
        } else {
            ThreadState thread = threadState();
            if (!tryLock() || !adopt(thread)) {
                return false;
            }
            outermost = true;
        }
        try {
            beforeUserCode();
            body.run();
            return true;
        } finally {
            exit(outermost);
        }
    }

    /** Runs engine code with this context held, from any thread and context. In a closed one it runs with no lock. */
    public <T extends @Nullable Object> T hold(Supplier<T> body) {
        if (isActive()) {
            return body.get();
        }
        ThreadState thread = ThreadState.get();
        return thread.<T>callIn(this, () -> {
            if (isActive() || !acquire(thread)) {
                return body.get();
            }
            try {
                return body.get();
            } finally {
                exit(true);
            }
        });
    }

    /** Runs {@code body} as a batch, from any thread and context, unless this context is closed. */
    public void ifOpen(Runnable body) {
        this.<@Nullable Void>hold(() -> {
            if (!closed) {
                beforeUserCode();
                body.run();
            }
            return null;
        });
    }

    /** Runs engine code with the context held, from any thread: now if it is free, or else when the holder's batch ends. */
    public void runWithoutWaiting(Runnable code) {
        if (!closed && !ThreadState.get().callIn(this, () -> tryBatch(code))) {
            deferred.add(code);
            hasDeferred = true;
        }
    }

    /** Runs what {@link #runWithoutWaiting} has left for the holder. */
    public void runDeferred() {
        if (hasDeferred) {
            hasDeferred = false;
            for (Runnable code = deferred.poll(); code != null; code = deferred.poll()) {
                code.run();
            }
        }
    }

    /** On the event thread, every event and task is queued work. */
    boolean hasQueuedWork() {
        return isOnEventThread() || hasDeferred || state.hasQueuedWork();
    }
}
