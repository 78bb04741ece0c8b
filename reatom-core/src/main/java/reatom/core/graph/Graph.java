package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.lock.ContextLock;
import reatom.core.lock.Publication;

/**
 * The engine's state for one context: its queues, and what is running. Every entry point has this form, so that only the
 * outermost call settles:
 *
 * <pre>
 * boolean outermost = graph.enter();
 * try { ... } finally { graph.exit(outermost); }
 * </pre>
 *
 * <p>In between, the caller has the graph to itself. Its {@link #lock} sees to that.
 */
public abstract class Graph {
    public final ContextLock lock = new ContextLock(new GuardedGraph(this));
    public final boolean closable;
    public final ScopeState root = new ScopeState(this, null, null, "context");
    public final Scheduler scheduler = new Scheduler(this);
    public final CallLog calls = new CallLog();
    public final Publication publication = new Publication();
    final Cycles cycles = new Cycles();
    final SpareLinks spareLinks = new SpareLinks(this);
    public final UnitRegistry registry = new UnitRegistry(this);
    public final Map<Object, Object> locals = new ConcurrentHashMap<>();
    public volatile @Nullable Consumer<? super Throwable> errorHandler;

    /** Is told before an atom gets its state in this context, and may refuse that by throwing. */
    public volatile @Nullable Consumer<Definition> beforeNewAtom;

    /** Whether the {@link #recorder} is told of calls, writes and runs. Any thread may turn this on. */
    public boolean recording;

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

    /** Counts the changes in place. See {@link InPlaceChanges}. */
    long mutations;

    /** Counts the open transactions, and the first change in place. While it is 0, a computed may take the quick path. */
    int reasonsForCare;

    /** What a stack overflow has cut short. See {@link Overflows}. */
    @Nullable
    Object @Nullable [] unfinished;

    /** Scratch space of the walks, all null between them. */
    @Nullable
    Link[] stack = new Link[32];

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

    /** Returns the graph that {@code lock} guards. */
    public static Graph of(ContextLock lock) {
        return ((GuardedGraph) lock.state).graph();
    }

    /** Whether the caller is inside this context. */
    public final boolean isActive() {
        return lock.isActive();
    }

    public final boolean isClosed() {
        return lock.closed;
    }

    /** Returns the computed or effect whose code is running, if any. */
    public final @Nullable Node running() {
        return running;
    }

    /** Returns the scope that the running code has entered explicitly, if any. */
    public final @Nullable ScopeState enteredScope() {
        return scopeHost == running ? scope : null;
    }

    /** Returns the computed or effect that reads are being recorded for, if any. */
    public final @Nullable Node reader() {
        return run == 0 ? null : running;
    }

    @Nullable
    Link[] growStack() {
        stack = Arrays.copyOf(stack, stack.length * 2);
        return stack;
    }

    /** Enters this context, which must be the current one. Returns whether this is the outermost call. */
    final boolean enter() {
        return lock.enter();
    }

    /** Enters in order to run user code. */
    final boolean enterBatch() {
        return lock.enterBatch();
    }

    final void exit(boolean outermost) {
        lock.exit(outermost);
    }

    /**
     * Called when user code returns to the engine. If that code has shown a dialog, its batch was suspended, and
     * this call resumes the batch.
     */
    final void regain() {
        lock.regain();
    }

    /** Ends the outermost batch. */
    final void settle() {
        // Only an overflow leaves a run or an action behind.
        if (scope != null || cause != null || running != null || action != null) {
            var unused = SavedRun.detach(this);
            cause = null;
        }
        if (unfinished != null) {
            Overflows.finish(this);
        }
        scheduler.settle();
        if (closing) {
            release();
        }
    }

    private void release() {
        for (Object local : locals.values()) {
            if (local instanceof ClosingLocal closing) {
                runReporting(closing::contextCloses);
            }
        }
        lock.closed = true;
        registry.release();
        locals.clear();
        scheduler.clear();
    }

    public <T extends @Nullable Object> T batch(Supplier<T> body) {
        lock.catchUp();
        boolean outermost = enterBatch();
        try {
            return body.get();
        } finally {
            exit(outermost);
        }
    }

    public void batch(Runnable body) {
        lock.catchUp();
        boolean outermost = enterBatch();
        try {
            body.run();
        } finally {
            exit(outermost);
        }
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

    /** Runs {@code body} in a scope of this context. */
    final <T extends @Nullable Object> T callInScope(ScopeState inner, Supplier<T> body) {
        ScopeState outer = scope;
        Node outerHost = scopeHost;
        scope = inner;
        scopeHost = running;
        try {
            return body.get();
        } finally {
            regain();
            scope = outer;
            scopeHost = outerHost;
        }
    }

    /** Runs {@code body} with {@code inner} as the current {@link #cause}. */
    public final <T extends @Nullable Object> T callWithCause(Object inner, Supplier<T> body) {
        Object outer = cause;
        cause = inner;
        try {
            return body.get();
        } finally {
            regain();
            cause = outer;
        }
    }

    public final ScopeState currentScope() {
        ScopeState entered = enteredScope();
        if (entered != null) {
            return entered;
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
        lock.ifOpen(() -> {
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
