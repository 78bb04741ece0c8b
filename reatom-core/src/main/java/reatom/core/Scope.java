package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lifetime of a piece of work. Effects, subscriptions and cleanups belong to the scope that they were made in, and
 * end when it or an enclosing scope is aborted. Each run of an effect or a computed has its own; an action runs in its
 * caller's.
 *
 * <p>A scope is known to its parent only while something belongs to it, so a finished one needs no closing.
 */
public final class Scope {
    final Graph graph;

    /** The effect or computed whose run this scope is, or lies within. */
    final @Nullable Node host;

    private final @Nullable Scope parent;
    private final String name;
    private volatile @Nullable String reason;
    private @Nullable Object owner;

    /** The newest member; the others follow through {@link Member#older}. */
    private @Nullable Member newest;

    /** This scope's place in its parent. Not null exactly while it has members and a parent. */
    private @Nullable Member place;

    Scope(Graph graph, @Nullable Scope parent, @Nullable Node host, String name) {
        this.graph = graph;
        this.parent = parent;
        this.host = host;
        this.name = name;
    }

    /** Returns the scope of the running code, or else that of the context. */
    public static Scope current() {
        return ThreadState.get().currentScope();
    }

    /** Creates a scope that can be aborted by itself, and is aborted with this one. */
    public Scope child(String name) {
        return new Scope(graph, this, host, requireNonNull(name, "name"));
    }

    /** Like {@link #child(String)}, for work that the code inside can find again with {@link #owner}. */
    public Scope child(String name, Object owner) {
        Scope child = child(name);
        child.owner = requireNonNull(owner, "owner");
        return child;
    }

    /** Returns the owner of this scope, or of the nearest enclosing one, that is a {@code type}. */
    public <T> Optional<T> owner(Class<T> type) {
        Scope scope = this;
        while (scope != null && !type.isInstance(scope.owner)) {
            scope = scope.parent;
        }
        return scope == null ? Optional.empty() : Optional.ofNullable(type.cast(scope.owner));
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
        this.<@Nullable Void>call(Reatom.returningNull(body));
    }

    /** Like {@link #run}, with a result. */
    public <T extends @Nullable Object> T call(Supplier<T> body) {
        ThreadState thread = ThreadState.get();
        return thread.<T>callIn(graph, () -> thread.<T>callInScope(this, body));
    }

    /** Returns whether this scope or an enclosing one was aborted. */
    public boolean isAborted() {
        return nearestAborted() != null;
    }

    /** Returns the exception that describes this scope's abort, or empty while it is live. */
    public Optional<AbortException> abortException() {
        Scope aborted = nearestAborted();
        return aborted == null
                ? Optional.empty()
                : Optional.of(new AbortException(name, requireNonNull(aborted.reason)));
    }

    /** Throws {@link AbortException} if this scope was aborted. */
    public void throwIfAborted() {
        if (isAborted()) {
            throw abortException().orElseThrow();
        }
    }

    /** Returns whether an effect or a listener still belongs to this scope or to one inside it. */
    public boolean isInUse() {
        return graph.inspect(() -> newest != null);
    }

    /**
     * Runs {@code listener} once when this scope is aborted: on the aborting thread, with the context held, untracked and
     * outside this scope. Disposing the result withdraws it.
     *
     * @throws AbortException if the scope is already aborted, after running the listener
     */
    public Disposable onAbort(Runnable listener) {
        requireNonNull(listener, "listener");
        Member member = new Member(this, listener, false);
        boolean added = graph.inspect(() -> !isAborted() && add(member));
        if (!added) {
            graph.context.<@Nullable Void>detached(Reatom.returningNull(listener));
            throwIfAborted();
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
        if (this == graph.root) {
            throw new IllegalStateException(
                    "A context's own scope cannot be aborted: close the context, or abort a child scope");
        }
        graph.ifOpen(() -> end(reason));
    }

    @Override
    public String toString() {
        return name;
    }

    /** Aborts this scope; the context is held. */
    void end(String why) {
        if (reason != null) {
            return;
        }
        Scope aborted = nearestAborted();
        reason = aborted == null ? why : aborted.reason;
        if (newest == null) {
            return;
        }
        List<Member> members = new ArrayList<>();
        for (Member member = newest; member != null; member = member.older) {
            members.add(member);
        }
        Running outer = Running.detach(graph);
        try {
            members.forEach(member -> member.endIf(true));
            members.forEach(member -> member.endIf(false));
        } finally {
            outer.restore(graph);
        }
    }

    /** Makes an effect end with this scope. Returns its membership, or null if this scope never ends. */
    @Nullable
    Member adopt(Effect effect) {
        if (isEndless()) {
            return null;
        }
        Member member = new Member(this, effect::stop, true);
        add(member);
        return member;
    }

    // The default context never closes, so it keeps no members, and unreachable effects can be collected.
    private boolean isEndless() {
        return this == graph.root && !graph.closable;
    }

    private boolean add(Member first) {
        Member member = first;
        while (!member.scope.isEndless()) {
            Scope scope = member.scope;
            Member older = scope.newest;
            member.older = older;
            member.present = true;
            scope.newest = member;
            if (older != null) {
                older.newer = member;
                break;
            }
            if (scope.parent == null) {
                break;
            }
            member = new Member(scope.parent, () -> scope.end("its parent was aborted"), true);
            scope.place = member;
        }
        return true;
    }

    private @Nullable Scope nearestAborted() {
        Scope scope = this;
        while (scope != null && scope.reason == null) {
            scope = scope.parent;
        }
        return scope;
    }

    /** An effect, an inner scope or a listener, in the list of its scope. */
    static final class Member {
        private final Scope scope;
        private final Runnable end;
        private final boolean child;
        private boolean present;
        private @Nullable Member older;
        private @Nullable Member newer;

        private Member(Scope scope, Runnable end, boolean child) {
            this.scope = scope;
            this.end = end;
            this.child = child;
        }

        /** Leaves the list, and takes each scope that this empties out of its parent's. */
        void leave() {
            Member member = this;
            while (member != null && member.present) {
                Scope from = member.scope;
                if (member.older != null) {
                    member.older.newer = member.newer;
                }
                if (member.newer != null) {
                    member.newer.older = member.older;
                } else {
                    from.newest = member.older;
                }
                member.present = false;
                member.older = null;
                member.newer = null;
                if (from.newest != null) {
                    return;
                }
                member = from.place;
                from.place = null;
            }
        }

        private void endIf(boolean children) {
            if (present && child == children) {
                leave();
                scope.graph.runReporting(end);
            }
        }
    }
}
