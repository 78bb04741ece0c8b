package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine's state for one context: its lock, and what its holder is running. Every entry point has this form, so that only
 * the outermost call locks and settles:
 *
 * <pre>
 * boolean outermost = graph.enter();
 * try { ... } finally { graph.exit(outermost); }
 * </pre>
 */
public abstract class Graph extends ContextLock {
    private static final long serialVersionUID = 1L;

    final boolean closable;
    public final ScopeState root = new ScopeState(this, null, null, "context");
    public final Scheduler scheduler = new Scheduler(this);
    public final CallLog calls = new CallLog();
    final Publication publication = new Publication();
    final Cycles cycles = new Cycles();
    final SpareLinks spareLinks = new SpareLinks(this);
    public final UnitRegistry registry = new UnitRegistry(this);
    public final Map<Object, Object> locals = new ConcurrentHashMap<>();
    public volatile @Nullable Consumer<? super Throwable> errorHandler;
    public volatile boolean closed;

    /** Whether the {@link #recorder} is told of calls, writes and runs. Any thread may turn this on. */
    public boolean recording;

    /** Whether the holder has stepped into another context. */
    boolean away;

    /** Whether the holder is the event thread and has run user code, which may start a nested event loop. */
    boolean onEventThread;

    /** When the event thread last called into this context, in nanoseconds. */
    long lastEntry;

    /** The hook or subscriber that is being called. Only warnings use it. */
    @Nullable
    Effect delivering;

    /** The computed or effect whose code is running. */
    @Nullable
    Node running;

    /** The number of the run that reads are recorded for, or 0 while untracked. */
    long run;

    /** A scope entered explicitly. It applies only while {@link #scopeHost} is running, so that a run need not save it. */
    @Nullable
    ScopeState scope;

    @Nullable
    Node scopeHost;

    /** The innermost action being called. Likewise it applies only while {@link #actionHost} is running. */
    @Nullable
    Node action;

    @Nullable
    Node actionHost;

    /** The step that the running code is part of. Only the {@link #recorder} looks inside. */
    public @Nullable Object cause;

    @Nullable
    Transaction transaction;

    /** How many walks of {@link Refresh} are on the stack: not 0 while a computed runs. */
    int computing;

    /** Numbers runs and effects. */
    long runs;

    /** Counts writes. While it stands still, nothing can have become stale. */
    long writes;

    /** Scratch space of the walks, all null between them. */
    @Nullable
    Link[] stack = new Link[32];

    /** The state of the thread that took the lock last. Others read only its final thread. */
    @Nullable
    ThreadState lastHolder;

    /** Whether the warning about an untracked read was given. */
    final AtomicBoolean warnedOfUntrackedRead = new AtomicBoolean();

    private boolean closing;

    protected Graph(boolean closable) {
        this.closable = closable;
    }

    /** Returns what records the causes. */
    protected abstract CauseRecorder recorder();

    /** Returns whether {@code error} is a signal, such as an abort, and no failure. */
    protected abstract boolean isSignal(Throwable error);

    /** Returns the exception for work in a scope that was aborted. */
    protected abstract RuntimeException abortError(String scope, String reason);

    /** Returns the exception for a read of the computed {@code start} during its own run. */
    protected abstract RuntimeException cycleError(Node start);

    /** Tells a {@link #cycleError} that it has ended the run of {@code node}, and ignores other errors. */
    protected abstract void extendCycle(Throwable error, Node node);

    /** Whether the calling thread holds this context, and it is the current one. */
    public final boolean isActive() {
        return holder() == Thread.currentThread() && !away;
    }

    /** Like {@link #isActive}, but false where the caller may be an event of a nested loop. See {@link NestedLoopDetector}. */
    public final boolean isAtHand() {
        return NativeDialogSuspender.subject == null && isActive() && (!onEventThread || computing > 0);
    }

    /** Returns the calling thread's state, with no thread-local look-up if it was the last to hold this context. */
    public ThreadState threadState() {
        ThreadState last = lastHolder;
        return last != null && last.thread == Thread.currentThread() && last.suspension == null
                ? last
                : ThreadState.get();
    }

    @Override
    boolean isEventThread() {
        EffectThread dispatcher = scheduler.dispatcher;
        return dispatcher != null && dispatcher.isEventThread();
    }

    @Override
    void watch() {
        Watchdog.watch(this);
    }

    @Nullable
    Link[] growStack() {
        stack = Arrays.copyOf(stack, stack.length * 2);
        return stack;
    }

    /** Enters this context, which must be the thread's current one. Returns whether that took the lock. */
    boolean enter() {
        if (isActive()) {
            return false;
        }
        ThreadState thread = threadState();
        if (isActive()) {
            // The look-up has ended a suspension.
            return false;
        }
        if (!acquire(thread)) {
            if (thread.scope != null) {
                thread.scope.throwIfAborted();
            }
            throw new IllegalStateException("The context is closed");
        }
        return true;
    }

    /** Enters in order to run user code. */
    boolean enterBatch() {
        boolean outermost = enter();
        try {
            scheduler.watchForNestedLoop();
        } catch (Throwable error) {
            exit(outermost);
            throw error;
        }
        return outermost;
    }

    /** Enters this context if nobody holds it. The caller then ends with {@code exit(true)}. */
    boolean tryEnter() {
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
            locked = false;
            wakeWaiter();
            return false;
        }
        // Here and on other hot paths, testing a reference is cheaper than the collector's barrier on storing it.
        if (lastHolder != thread) {
            lastHolder = thread;
        }
        if (thread.scope != null || thread.cause != null) {
            scope = thread.scope;
            cause = thread.cause;
        }
        return true;
    }

    void exit(boolean outermost) {
        regain();
        if (outermost) {
            settleAndUnlock();
        }
    }

    void settleAndUnlock() {
        try {
            if (scope != null || cause != null) {
                scope = null;
                cause = null;
            }
            scheduler.settle();
            if (closing) {
                release();
            }
        } finally {
            onEventThread = false;
            setHolder(null);
            try {
                unlock();
            } catch (StackOverflowError noStackLeft) {
                locked = false;
            }
            wakeWaiter();
        }
    }

    private void release() {
        closed = true;
        registry.release();
        locals.clear();
        scheduler.clear();
    }

    /** Called when user code returns to the engine: takes the lock back if a nested event loop made it give that up. */
    void regain() {
        if (NativeDialogSuspender.subject != null || !isActive()) {
            ThreadState.get().resume(this);
        }
    }

    public <T extends @Nullable Object> T batch(Supplier<T> body) {
        boolean outermost = enterBatch();
        try {
            return body.get();
        } finally {
            exit(outermost);
        }
    }

    public void batch(Runnable body) {
        boolean outermost = enterBatch();
        try {
            body.run();
        } finally {
            exit(outermost);
        }
    }

    /** Runs {@code body} as a batch, unless another thread holds this context, which must be the current one. */
    public boolean tryBatch(Runnable body) {
        if (isActive() || closed) {
            batch(body);
            return true;
        }
        ThreadState thread = threadState();
        if (!tryLock() || !adopt(thread)) {
            return false;
        }
        try {
            batch(body);
            return true;
        } finally {
            exit(true);
        }
    }

    /** Runs engine code with this context held, from any thread and context. In a closed one it runs with no lock. */
    public <T extends @Nullable Object> T inspect(Supplier<T> body) {
        return hold(body);
    }

    private <T extends @Nullable Object> T hold(Supplier<T> body) {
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
                scheduler.watchForNestedLoop();
                body.run();
            }
            return null;
        });
    }

    public <T extends @Nullable Object> T untracked(Supplier<T> body) {
        long outer = run;
        run = 0;
        try {
            return body.get();
        } finally {
            regain();
            run = outer;
        }
    }

    public <T extends @Nullable Object> T detached(Supplier<T> body) {
        SavedRun outer = SavedRun.detach(this);
        try {
            return body.get();
        } finally {
            regain();
            outer.restore(this);
        }
    }

    /** Starts a run of {@code node}, which records the reads from here on. */
    void begin(Node node) {
        running = node;
        run = ++runs;
        node.cursor = null;
    }

    ScopeState currentScope() {
        if (scope != null && scopeHost == running) {
            return scope;
        }
        return running == null ? root : running.scope();
    }

    void requireLiveScope() {
        if (scope != null && scopeHost == running) {
            scope.throwIfAborted();
        }
    }

    /** The innermost action, computed or effect. */
    public @Nullable Node host() {
        return action != null && actionHost == running ? action : running;
    }

    /** Runs user code that has no caller to throw to; the context is held. */
    public void runReporting(Runnable code) {
        try {
            code.run();
        } catch (Throwable error) {
            regain();
            report(error);
        }
        regain();
    }

    public void report(Throwable error) {
        if (isSignal(error)) {
            return;
        }
        if (isActive()) {
            this.<@Nullable Void>detached(returningNull(() -> callErrorHandler(error)));
        } else {
            callErrorHandler(error);
        }
    }

    private void callErrorHandler(Throwable error) {
        Throwable uncaught = error;
        Consumer<? super Throwable> handler = errorHandler;
        if (handler != null) {
            try {
                handler.accept(error);
                return;
            } catch (Throwable second) {
                if (second != error) {
                    second.addSuppressed(error);
                }
                uncaught = second;
            }
        }
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, uncaught);
    }

    public void close() {
        if (!closable) {
            throw new IllegalStateException(
                    "The default context cannot be closed: use Context.create() for one that can");
        }
        ifOpen(() -> {
            closing = true;
            root.end("the context was closed");
        });
    }

    /** Adapts {@code body} to the calls that take a supplier. */
    public static Supplier<@Nullable Void> returningNull(Runnable body) {
        requireNonNull(body, "body");
        return () -> {
            body.run();
            return null;
        };
    }
}
