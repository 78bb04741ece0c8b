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
 * The place where the values of atoms are kept. An application uses the default context without naming it. A test
 * makes a context of its own, in which the same atoms start afresh. Code uses the default context unless it runs inside
 * {@link #run}.
 *
 * <pre>{@code
 * try (Context context = Context.create()) {
 *     context.run(() -> search.set("tea"));      // the default context does not see this
 * }
 * }</pre>
 *
 * <p>A context has one lock. A thread <i>holds the context</i> during a write, an action, a batch, a computed, a hook
 * or an effect, and other threads that want to write then wait. If the holder is blocked for five seconds, or busy for
 * thirty, while a thread or queued work waits, the {@code System.Logger} named "reatom" gets one warning. The warning
 * has names and stacks, but no values. Nothing is interrupted, and {@code jstack} shows the holder too.
 *
 * <p>Async calls that an action makes start when that action ends, so the action must not wait for them. If you enter
 * one context from another, always do so in the same order.
 */
public final class Context implements AutoCloseable {
    private final ContextGraph graph;

    Context(ContextGraph graph) {
        this.graph = graph;
    }

    /**
     * Creates a context. Close it when you are done. Until then it keeps its effects alive, and its atoms keep its
     * values alive.
     */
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
     * Like {@link #call}, but independent of the caller. What {@code body} reads is not tracked, and what it starts
     * does not end with the enclosing effect or scope. An open batch stays open, and the {@link Cause} is kept.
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
     * Runs {@code body} in this context with the lock released. Use it for a wait that cannot move out of an action
     * or an effect, such as a Swing dialog. The open batch is committed first, and goes on afterwards. Atoms may change
     * meanwhile.
     *
     * <pre>{@code
     * File chosen = Context.current().unlocked(() -> new FileChooser().showOpenDialog(stage));
     * }</pre>
     *
     * <p>The library does the same by itself for a JavaFX dialog, and the events and tasks that run meanwhile are no
     * part of the code that opened it. But a native file chooser may run no FX tasks. Workers then wait a few tenths of
     * a second until the library notices the chooser, unless you use this method.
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

    /**
     * Returns whether this thread holds the context's lock, as it does inside a computed, a write or a batch. It
     * must then not wait for another thread.
     */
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
