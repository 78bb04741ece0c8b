package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Graph;
import reatom.core.graph.ScopeState;

/**
 * The lifetime of a piece of work. Effects, subscriptions and cleanups belong to the scope in which they were made.
 * They end when that scope, or a scope around it, is aborted. Each run of an effect or a computed has a scope of its
 * own, and an action runs in the scope of its caller.
 *
 * <pre>{@code
 * Scope screen = Scope.current().child("screen");
 * screen.run(() -> search.subscribe(System.out::println));
 * screen.abort("closed");      // ends the subscription
 * }</pre>
 *
 * <p><b>For authors of extensions.</b> Use a scope to end several things together. A parent refers to a scope only
 * while something belongs to it, so you need not close a scope whose work has finished.
 */
public final class Scope {
    private final ContextGraph graph;
    private final ScopeState state;

    private Scope(ScopeState state) {
        this.graph = (ContextGraph) state.graph;
        this.state = state;
    }

    /** Returns the one public object for {@code state}. */
    static Scope of(ScopeState state) {
        if (state.handle instanceof Scope known) {
            return known;
        }
        synchronized (state) {
            return state.handle instanceof Scope known ? known : attach(state, null);
        }
    }

    private static Scope attach(ScopeState state, @Nullable Object owner) {
        state.owner = owner;
        Scope scope = new Scope(state);
        state.handle = scope;
        return scope;
    }

    /** Returns the scope of the running code, or else that of the context. */
    public static Scope current() {
        return of(ContextGraph.callersScope());
    }

    /** Creates a scope that can be aborted by itself, and is aborted with this one. */
    public Scope child(String name) {
        return attach(state.child(requireNonNull(name, "name")), null);
    }

    /** Like {@link #child(String)}, for work that the code inside can find again with {@link #owner}. */
    public Scope child(String name, Object owner) {
        return attach(state.child(requireNonNull(name, "name")), requireNonNull(owner, "owner"));
    }

    /** Returns the owner of this scope, or of the nearest enclosing one, that is a {@code type}. */
    public <T> Optional<T> owner(Class<T> type) {
        for (ScopeState next = state; next != null; next = next.parent) {
            if (type.isInstance(next.owner)) {
                return Optional.ofNullable(type.cast(next.owner));
            }
        }
        return Optional.empty();
    }

    /** Returns the context that this scope belongs to. */
    public Context context() {
        return graph.context;
    }

    /**
     * Runs {@code body} in this scope and its context. It takes no lock and leaves tracking as it is. Once the scope is
     * aborted, a write or a new effect in {@code body} throws {@link AbortException}.
     */
    public void run(Runnable body) {
        this.<@Nullable Void>call(Graph.returningNull(body));
    }

    /** Like {@link #run}, with a result. */
    public <T extends @Nullable Object> T call(Supplier<T> body) {
        graph.noticeNestedLoop();
        return state.call(body);
    }

    /** Returns whether this scope or an enclosing one was aborted. */
    public boolean isAborted() {
        return state.abortReason() != null;
    }

    /** Returns the exception that describes this scope's abort, or empty while it is live. */
    public Optional<AbortException> abortException() {
        return Optional.ofNullable(state.abortReason()).map(reason -> new AbortException(state.name, reason));
    }

    /** Throws {@link AbortException} if this scope was aborted. */
    public void throwIfAborted() {
        state.throwIfAborted();
    }

    /** Returns whether an effect or a listener still belongs to this scope or to one inside it. */
    public boolean isInUse() {
        return graph.inspect(state::hasMembers);
    }

    /**
     * Runs {@code listener} once when this scope is aborted: on the aborting thread, with the context held, untracked and
     * outside this scope. Disposing the result withdraws it.
     *
     * @throws AbortException if the scope is already aborted, after running the listener
     */
    public Disposable onAbort(Runnable listener) {
        requireNonNull(listener, "listener");
        ScopeState.Member member = graph.<ScopeState.@Nullable Member>inspect(() -> state.listen(listener));
        if (member == null) {
            graph.context.<@Nullable Void>detached(Graph.returningNull(listener));
            throw abortException().orElseThrow();
        }
        return () -> graph.ifOpen(member::leave);
    }

    /**
     * Ends this scope, in one batch: first its effects and inner scopes, then its listeners, each newest first. Does
     * nothing the second time.
     *
     * @throws IllegalStateException for a context's own scope, which ends when the context is closed
     */
    public void abort(String reason) {
        requireNonNull(reason, "reason");
        if (state == graph.root) {
            throw new IllegalStateException(
                    "A context's own scope cannot be aborted: close the context, or abort a child scope");
        }
        graph.ifOpen(() -> state.end(reason));
    }

    @Override
    public String toString() {
        return state.name;
    }
}
