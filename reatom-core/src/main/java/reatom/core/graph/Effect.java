package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import reatom.core.lock.StackRoom;

/** A node that nobody reads: it is connected from its start, and a mark queues it. */
public class Effect extends Node {
    /** Effects are no units, and share this stand-in. */
    static final Definition NO_UNIT = new ActionDefinition(argument -> null, "effect");

    final EffectQueue queue;

    /** The order of creation, in which queued effects run. A parent is older than its children. */
    long order;

    /** Whether the tracked part of a run only works out a value, and so is not expected to open a dialog. */
    protected boolean onlyReads;

    private final @Nullable String name;

    /** Null once disposed, so that a kept handle holds on to nothing. */
    private @Nullable Runnable body;

    /** The effect or computed in whose run this one was made. */
    private @Nullable Node parent;

    private ScopeState.@Nullable Member membership;

    protected Effect(Graph graph, EffectQueue queue, @Nullable Runnable body, @Nullable String name) {
        super(graph, NO_UNIT, null, EFFECT);
        this.queue = queue;
        this.body = body;
        this.name = name;
    }

    @Override
    public String name() {
        return name != null ? name : "effect#" + order;
    }

    /** What stays the same when this work comes round again. */
    Object identity() {
        return this;
    }

    /** The work of one run. */
    protected void perform() {
        requireNonNull(body).run();
    }

    /** Joins the current scope and runs for the first time. */
    public final void start() {
        boolean outermost = graph.enterBatch();
        try {
            ScopeState owner = graph.currentScope();
            owner.throwIfAborted();
            order = ++graph.runs;
            parent = owner.host;
            membership = owner.adopt(this);
            flags |= BUSY;
            Throwable error = execute();
            if (error != null && !graph.isSignal(error)) {
                stop();
                throw Unchecked.rethrow(error);
            }
        } finally {
            graph.exit(outermost);
        }
    }

    final void enqueue() {
        queue.add(this);
        flags |= STALE | NOTIFIED;
    }

    /** Takes this effect's turn in the queue. */
    void takeTurn() {
        if (parent != null) {
            refreshOwner(parent);
        }
        if (is(BUSY)) {
            flags |= POSTPONED;
        } else if (is(STALE) && !is(DISPOSED)) {
            try {
                if (Refresh.run(this)) {
                    rerun();
                } else if (is(DISPOSED)) {
                    release();
                }
            } catch (StackOverflowError error) {
                // The writer has used up the stack. This turn is taken again when the next batch settles.
                flags = (flags & ~BUSY) | STALE | DIRTY;
                cursor = null;
                throw error;
            }
        }
    }

    /** A stale owner goes first, since its rerun would dispose this effect. */
    private void refreshOwner(Node owner) {
        if (owner instanceof Effect effect) {
            if (effect.queue == queue) {
                effect.takeTurn();
            }
        } else if (owner.is(STALE) && !owner.is(BUSY | DETACHED)) {
            Refresh.run(owner);
        }
    }

    private void rerun() {
        Throwable error = execute();
        if (error != null) {
            StackRoom.requireAfter(error);
            graph.report(error);
        }
    }

    private @Nullable Throwable execute() {
        Graph context = graph;
        Node outer = context.running;
        long outerRun = context.run;
        Object outerCause = context.cause;
        Object recorded = null;
        Throwable error = null;
        try {
            if (context.recording && !is(DISPOSED)) {
                recorded = context.recorder().startRun(this);
                context.cause = recorded;
            }
            if (extras != null) {
                endLastRun();
            }
            if (!is(DISPOSED)) {
                context.begin(this);
                perform();
            }
        } catch (Throwable thrown) {
            error = thrown;
        }
        context.regain();
        if (context.delivering == this) {
            context.delivering = null;
        }
        context.running = outer;
        context.run = outerRun;
        flags &= ~BUSY;
        if (context.cause != outerCause) {
            context.cause = outerCause;
        }
        if (recorded != null) {
            context.recorder().end(recorded, null, error);
        }
        if (error == null && extras == null && !is(DISPOSED | POSTPONED)) {
            Links.dropUnread(this);
        } else {
            finishRun(error);
        }
        return error;
    }

    private void finishRun(@Nullable Throwable error) {
        if (is(DISPOSED)) {
            release();
            return;
        }
        if (error instanceof VirtualMachineError || (error != null && cursor == null)) {
            // It was cut short, or failed before its first read. It keeps the old sources, or it might never run again.
            cursor = null;
            Marks.rearm(this);
        } else {
            Links.dropUnread(this);
        }
        if (extras != null && extras.watcher != null) {
            extras.watcher.afterRun(this);
        }
        if (is(POSTPONED)) {
            flags &= ~POSTPONED;
            enqueue();
        }
    }

    /** Leaves the rest of this run untracked, and outside the run's scope. */
    protected final void leaveRun() {
        graph.run = 0;
        graph.running = null;
        graph.delivering = this;
    }

    /** Whether the calling thread holds the context, and nothing that this effect last read may have changed since. */
    public final boolean isUpToDate() {
        return graph.lock.isActive() && !is(STALE | DISPOSED);
    }

    /** Whether this effect never runs again. */
    public final boolean isDisposed() {
        return is(DISPOSED);
    }

    /** Disposes this effect; the context is held. A busy one is released when its turn ends. */
    public final void stop() {
        flags |= DISPOSED;
        if (!is(BUSY)) {
            release();
        }
    }

    private void release() {
        if (membership != null) {
            membership.leave();
        }
        membership = null;
        parent = null;
        forgetCode();
        cursor = null;
        Links.dropUnread(this);
        endScope("it was disposed");
        extras = null;
    }

    /** Drops the references to user code and values. */
    protected void forgetCode() {
        body = null;
    }
}
