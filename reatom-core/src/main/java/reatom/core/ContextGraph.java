package reatom.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.CauseRecorder;
import reatom.core.graph.Definition;
import reatom.core.graph.Graph;
import reatom.core.graph.Node;
import reatom.core.graph.ThreadState;

/** The engine of one {@link Context}, joined to the public exceptions and causes. Every call into the engine starts here. */
final class ContextGraph extends Graph {
    private static final long serialVersionUID = 1L;

    static {
        ThreadState.replaceDefault(new ContextGraph(false));
    }

    final Context context = new Context(this);
    final Tracing tracing = new Tracing(this);

    ContextGraph(boolean closable) {
        super(closable);
    }

    static ThreadState thread() {
        return ThreadState.get().forCaller();
    }

    static ContextGraph current() {
        return (ContextGraph) thread().graph();
    }

    /** Returns the current context, with no thread-local look-up when {@code unit} was last used in it by this thread. */
    static Graph currentFor(Definition unit) {
        Graph last = unit.lastGraph();
        if (last == null) {
            return current();
        }
        return last.isAtHand() ? last : last.threadState().forCaller().graph();
    }

    void setDispatcher(@Nullable Dispatcher dispatcher) {
        if (dispatcher == null) {
            scheduler.dispatcher = null;
        } else if (!(scheduler.dispatcher instanceof DispatcherThread known && known.dispatcher() == dispatcher)) {
            scheduler.dispatcher = new DispatcherThread(dispatcher);
        }
    }

    @Override
    public <T extends @Nullable Object> T inspect(Supplier<T> body) {
        noticeNestedLoop();
        return super.inspect(body);
    }

    @Override
    public void ifOpen(Runnable body) {
        noticeNestedLoop();
        super.ifOpen(body);
    }

    /** For the calls that name their context, and so do not ask for the {@link #current} one. */
    void noticeNestedLoop() {
        if (!isAtHand()) {
            threadState().forCaller();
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
