package reatom.core;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.CauseRecorder;
import reatom.core.graph.Definition;
import reatom.core.graph.Graph;
import reatom.core.graph.Node;
import reatom.core.graph.ScopeState;
import reatom.core.lock.ContextLock;
import reatom.core.lock.ThreadState;

/** The engine of one {@link Context}, joined to the public exceptions and causes. Every call into the engine starts here. */
final class ContextGraph extends Graph {
    static {
        ThreadState.replaceDefault(new ContextGraph(false).lock);
    }

    final Context context = new Context(this);
    final Tracing tracing = new Tracing(this);

    /** Whether the warning about an untracked read was given. */
    final AtomicBoolean warnedOfUntrackedRead = new AtomicBoolean();

    ContextGraph(boolean closable) {
        super(closable);
    }

    static ThreadState thread() {
        return ThreadState.ofCaller().forCaller();
    }

    static ContextGraph current() {
        return (ContextGraph) of(thread().current());
    }

    /** Returns the current context, with no thread-local look-up when {@code unit} was last used in it by this thread. */
    static Graph currentFor(Definition unit) {
        Graph last = unit.lastGraph();
        if (last == null) {
            return current();
        }
        return last.lock.isAtHand() ? last : enteredFrom(last);
    }

    private static Graph enteredFrom(Graph last) {
        ContextLock current = last.lock.threadState().forCaller().current();
        return current == last.lock ? last : of(current);
    }

    /** Returns the scope of the calling code. */
    static ScopeState callersScope() {
        ThreadState thread = thread();
        Graph graph = of(thread.current());
        if (graph.isActive()) {
            return graph.currentScope();
        }
        return thread.scope instanceof ScopeState entered ? entered : graph.root;
    }

    /** Returns the step that the calling code is part of. */
    static @Nullable Cause callersCause() {
        ThreadState thread = thread();
        Graph graph = of(thread.current());
        return (Cause) (graph.isActive() ? graph.cause : thread.cause);
    }

    void setDispatcher(@Nullable Dispatcher dispatcher) {
        if (dispatcher == null) {
            lock.dispatcher = null;
        } else if (!(lock.dispatcher instanceof DispatcherThread known && known.dispatcher() == dispatcher)) {
            lock.dispatcher = new DispatcherThread(dispatcher);
        }
    }

    /** Runs engine code with this context held, from any thread and context. In a closed one it runs with no lock. */
    <T extends @Nullable Object> T inspect(Supplier<T> body) {
        noticeNestedLoop();
        return lock.hold(body);
    }

    /** Runs {@code body} as a batch, from any thread and context, unless this context is closed. */
    void ifOpen(Runnable body) {
        noticeNestedLoop();
        lock.ifOpen(body);
    }

    /** For the calls that name their context, and so do not ask for the {@link #current} one. */
    void noticeNestedLoop() {
        if (!lock.isAtHand()) {
            lock.threadState().forCaller();
        }
    }

    @Override
    protected CauseRecorder recorder() {
        return tracing;
    }

    @Override
    protected boolean isSignal(Throwable error) {
        return error instanceof ControlFlow;
    }

    @Override
    protected RuntimeException abortError(String scope, String reason) {
        return new AbortException(scope, reason);
    }

    @Override
    protected RuntimeException cycleError(Node start) {
        return new CycleException(start);
    }

    @Override
    protected void extendCycle(Throwable error, Node node) {
        if (error instanceof CycleException cycle) {
            cycle.passedThrough(node);
        }
    }
}
