package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Graph;
import reatom.core.lock.StackRoom;
import reatom.core.lock.SuspendedBatches;
import reatom.core.lock.ThreadState;

/**
 * A separate copy of all state. Contexts share the definitions of units and nothing else. Code uses the default
 * context unless it runs inside {@link #run}.
 */
public final class Context implements AutoCloseable {
    private final ContextGraph graph;

    Context(ContextGraph graph) {
        this.graph = graph;
    }

    /** Creates a context. Close it to release its state, which its atoms keep alive until then. */
    public static Context create() {
        return new ContextGraph(true).context;
    }

    /** Returns the context that reads and writes on this thread go to. */
    public static Context current() {
        return ContextGraph.current().context;
    }

    /** Runs {@code body} with this as the thread's current context. It takes no lock and is no batch. */
    public void run(Runnable body) {
        this.<@Nullable Void>call(Graph.returningNull(body));
    }

    /** Like {@link #run}, with a result. */
    public <T extends @Nullable Object> T call(Supplier<T> body) {
        return ContextGraph.thread().callIn(graph.lock, body);
    }

    /**
     * Like {@link #call}, but cut loose from the caller: nothing is tracked, and what {@code body} starts belongs to no
     * enclosing effect or scope. An open batch stays open, and the cause is kept.
     */
    public <T extends @Nullable Object> T detached(Supplier<T> body) {
        return scope().<T>call(() -> graph.isActive() ? graph.<T>detached(body) : body.get());
    }

    /**
     * Runs {@code body} as a batch of this context and returns true, unless another thread holds the context: then it
     * returns false at once. For code that must never wait, such as a static initialiser or a shutdown hook.
     */
    public boolean tryBatch(Runnable body) {
        requireNonNull(body, "body");
        return call(() -> graph.lock.tryBatch(body));
    }

    /**
     * Runs {@code body} in this context with no lock held, for a native dialog or another wait that cannot move out of
     * an action or an effect. The open batch is committed first, and goes on afterwards. Atoms may change meanwhile.
     *
     * @throws IllegalStateException inside a transaction or a computed, which cannot be committed half way
     */
    public <T extends @Nullable Object> T unlocked(Supplier<T> body) {
        return SuspendedBatches.around(ContextGraph.thread(), graph.lock, requireNonNull(body, "body"));
    }

    /** Makes this the default context of all threads, until the result is disposed. Meant for tests. */
    public Disposable makeDefault() {
        return ThreadState.replaceDefault(graph.lock)::run;
    }

    /** Returns the outermost scope, which is aborted when this context closes. */
    public Scope scope() {
        return Scope.of(graph.root);
    }

    /** Sets where effects and subscribers run. With null, the default, they run on the writing thread. */
    public void setDispatcher(@Nullable Dispatcher dispatcher) {
        graph.setDispatcher(dispatcher);
    }

    /** Sets what receives the errors that have no caller. With null, the default, the thread's uncaught-exception handler does. */
    public void setErrorHandler(@Nullable Consumer<? super Throwable> handler) {
        graph.errorHandler = handler;
    }

    /** Hands {@code error} to the error handler, unless it is {@link ControlFlow}. */
    public void report(Throwable error) {
        requireNonNull(error, "error");
        if (graph.isActive()) {
            StackRoom.requireAfter(error);
        }
        run(() -> graph.report(error));
    }

    /** Returns whether this thread is inside a derivation, a write or a batch, and so must not wait for another thread. */
    public boolean isHeldByCurrentThread() {
        return ContextGraph.thread().holds(graph.lock);
    }

    /** Records {@link Cause}s and tells {@code tracer} of them, until the result is disposed. */
    public Disposable trace(Tracer tracer) {
        return graph.tracing.add(requireNonNull(tracer, "tracer"));
    }

    /** Returns the named units that were used in this context and are still alive, oldest first. */
    public List<Unit> namedUnits() {
        return graph.inspect(graph.registry::namedUnits).stream().map(Units::of).toList();
    }

    /** Returns what this context holds for {@code unit}, without evaluating or connecting anything. */
    public UnitState inspect(Unit unit) {
        return graph.inspect(() -> UnitState.of(Units.definition(unit).findNode(graph)));
    }

    /** Returns whether this context was closed. Reading or writing in it is then an error. */
    public boolean isClosed() {
        return graph.isClosed();
    }

    /**
     * Disposes this context's effects and aborts its work, on the calling thread, and releases its state.
     *
     * @throws IllegalStateException for the built-in default context, which lasts as long as the JVM
     */
    @Override
    public void close() {
        graph.noticeNestedLoop();
        graph.close();
    }
}
