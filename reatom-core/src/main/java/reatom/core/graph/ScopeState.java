package reatom.core.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.lock.ThreadState;

/**
 * The state of a scope: whether it was aborted, and the effects, inner scopes and listeners that end with it. A scope is
 * known to its parent only while something belongs to it, so a finished one needs no closing.
 */
public final class ScopeState {
    public final Graph graph;

    /** The effect or computed whose run this scope is, or lies within. */
    final @Nullable Node host;

    public final @Nullable ScopeState parent;
    public final String name;
    private volatile @Nullable String reason;

    /** The public object that stands for this scope, once somebody has asked for it. */
    public volatile @Nullable Object handle;

    /** What the code inside can find again. It is set before anyone else sees this scope. */
    public @Nullable Object owner;

    /** The newest member; the others follow through {@link Member#older}. */
    private @Nullable Member newest;

    /** This scope's place in its parent. Not null exactly while it has members and a parent. */
    private @Nullable Member place;

    ScopeState(Graph graph, @Nullable ScopeState parent, @Nullable Node host, String name) {
        this.graph = graph;
        this.parent = parent;
        this.host = host;
        this.name = name;
    }

    /** Creates a scope that is aborted with this one. */
    public ScopeState child(String name) {
        return new ScopeState(graph, this, host, name);
    }

    /** Runs {@code body} in this scope and its context, without taking the lock. */
    public <T extends @Nullable Object> T call(Supplier<T> body) {
        ThreadState thread = ThreadState.get();
        return thread.<T>callIn(graph.lock, () -> {
            if (graph.isActive()) {
                return graph.<T>callInScope(this, body);
            }
            thread.scope = this;
            return body.get();
        });
    }

    /** Returns why this scope or an enclosing one was aborted, or null while it is live. */
    public @Nullable String abortReason() {
        ScopeState scope = this;
        while (scope != null && scope.reason == null) {
            scope = scope.parent;
        }
        return scope == null ? null : scope.reason;
    }

    /** Throws the abort, if there was one. */
    public void throwIfAborted() {
        String why = abortReason();
        if (why != null) {
            throw graph.abortError(name, why);
        }
    }

    /** Whether anything belongs to this scope; the context is held. */
    public boolean hasMembers() {
        return newest != null;
    }

    /** Adds a listener, and returns its membership, or null if this scope was aborted; the context is held. */
    public @Nullable Member listen(Runnable listener) {
        if (abortReason() != null) {
            return null;
        }
        Member member = new Member(this, listener, false);
        add(member);
        return member;
    }

    /** Aborts this scope; the context is held. */
    public void end(String why) {
        if (reason != null) {
            return;
        }
        String inherited = abortReason();
        reason = inherited == null ? why : inherited;
        if (newest == null) {
            return;
        }
        List<Member> members = new ArrayList<>();
        for (Member member = newest; member != null; member = member.older) {
            members.add(member);
        }
        SavedRun outer = SavedRun.detach(graph);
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

    private void add(Member first) {
        Member member = first;
        while (!member.scope.isEndless()) {
            ScopeState scope = member.scope;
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
    }

    /** An effect, an inner scope or a listener, in the list of its scope. */
    public static final class Member {
        private final ScopeState scope;
        private final Runnable end;
        private final boolean child;
        private boolean present;
        private @Nullable Member older;
        private @Nullable Member newer;

        private Member(ScopeState scope, Runnable end, boolean child) {
            this.scope = scope;
            this.end = end;
            this.child = child;
        }

        /** Leaves the list, and takes each scope that this empties out of its parent's. */
        public void leave() {
            Member member = this;
            while (member != null && member.present) {
                ScopeState from = member.scope;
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
