package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import reatom.core.lock.DerivedValue;
import reatom.core.lock.Publication;
import reatom.core.lock.Publishable;
import reatom.core.lock.StackRoom;

/**
 * The state of one unit in one context. Atoms and computeds share this class, so that the hot loops see one type.
 */
public class Node extends Publishable {
    /** A source may have changed: check before use. */
    static final int STALE = 1;
    /**
     * This node and all its dependants are stale already, so marking can stop here. An effect with this flag is
     * queued.
     */
    static final int NOTIFIED = 1 << 1;
    /** Must run, whatever the sources say. */
    static final int DIRTY = 1 << 2;
    /** Being checked or run. To read it now is a cycle. */
    static final int BUSY = 1 << 3;
    /**
     * A computed that is not connected. Its sources do not mark it, so {@link #checkedAt} tells whether it needs a
     * check.
     */
    static final int DETACHED = 1 << 4;
    /** The value is a {@link Failure}. */
    static final int FAILED = 1 << 5;
    /** An atom that has not been given its starting value. */
    static final int UNSET = 1 << 6;
    /** The value comes from a derivation. */
    static final int DERIVED = 1 << 7;
    /** Derived, and the derivation has not finished once. */
    static final int NEVER_RAN = 1 << 8;
    /** The value may change in place, so readers must compare versions and not values. */
    static final int MUTABLE = 1 << 9;
    /** An {@link Effect}. */
    static final int EFFECT = 1 << 10;
    /** An effect that never runs again. */
    static final int DISPOSED = 1 << 11;
    /** An effect whose turn came while it was suspended in a nested event loop. */
    static final int POSTPONED = 1 << 12;
    /** An atom that waits in its context's {@link Publication}. */
    static final int UNPUBLISHED = 1 << 13;
    /** An atom with both a derivation and a value of its own, which is published as a {@link DerivedValue}. */
    static final int PUBLISHES_DERIVED = 1 << 14;
    /** An atom or a computed with a {@link UnitWatcher}. */
    static final int WATCHED = 1 << 15;

    static final int NEW_COMPUTED = DERIVED | NEVER_RAN | DIRTY | DETACHED;
    private static final int NEEDS_CARE = STALE | DIRTY | BUSY | DETACHED | FAILED | UNSET | WATCHED;

    public final Graph graph;
    public final Definition unit;
    int flags;

    @Nullable
    Object value;

    /** Rises by one with each change of the value. */
    int version;

    @Nullable
    Link firstSource;

    /** Not null exactly while this node is connected. */
    @Nullable
    Link firstTarget;

    /** While running: the link read last. While being checked: the link through which the check came. Else null. */
    @Nullable
    Link cursor;

    /** The run that read this node last, so that a second read adds no link. */
    long readBy;

    /** The context's write count when this node was last known to be up to date. */
    long checkedAt;

    @Nullable
    OptionalNodeState extras;

    Node(Graph graph, Definition unit, @Nullable Object value, int flags) {
        this.graph = graph;
        this.unit = unit;
        this.value = value;
        this.flags = flags;
    }

    /** Whether any of the given flags is set. */
    final boolean is(int any) {
        return (flags & any) != 0;
    }

    public String name() {
        return unit.name();
    }

    /** Whether this is an effect or a subscription. */
    public final boolean isEffect() {
        return is(EFFECT);
    }

    /** Whether an effect depends on this node. */
    public final boolean isConnected() {
        return firstTarget != null;
    }

    /** Whether this is an atom or a computed with a value that a read would return. */
    public final boolean hasValue() {
        return unit instanceof ValueDefinition && !is(UNSET | NEVER_RAN | FAILED);
    }

    /** The cached exception, if any. */
    public final @Nullable Throwable error() {
        return value instanceof Failure failure ? failure.error : null;
    }

    public final OptionalNodeState extras() {
        if (extras == null) {
            extras = new OptionalNodeState();
        }
        return extras;
    }

    final UnitWatcher watcher() {
        return requireNonNull(unit.watcher());
    }

    public final @Nullable RunWatcher runWatcher() {
        return extras == null ? null : extras.watcher;
    }

    /** Whether the run that is under way has read anything. */
    public final boolean hasRead() {
        return cursor != null;
    }

    public final boolean mayBeStale() {
        return is(STALE | DIRTY) || (is(DETACHED) && checkedAt != graph.writes);
    }

    public final @Nullable Object lastGoodValue() {
        return value instanceof Failure failure ? failure.lastGood : value;
    }

    /** Returns the up-to-date value, and records the read for the running node. */
    public final @Nullable Object read() {
        if (is(NEEDS_CARE)) {
            return refreshAndRead();
        }
        Links.track(this);
        return value;
    }

    private @Nullable Object refreshAndRead() {
        if (is(BUSY)) {
            throw graph.cycles.found(this);
        }
        if (is(UNSET)) {
            AtomDefinition.initialize(this);
        }
        if (mayBeStale()) {
            Refresh.run(this);
        }
        Links.track(this);
        if (is(WATCHED) && graph.run == 0) {
            watcher().readUntracked(this);
        }
        if (is(STALE) && graph.run != 0) {
            // The run wrote to something that it had read, so whoever reads its result is stale too.
            Marks.markNode(requireNonNull(graph.running));
        }
        if (is(FAILED)) {
            throw Unchecked.rethrow(((Failure) requireNonNull(value)).error);
        }
        return value;
    }

    /** Whether the value is equal to an earlier one. An equality that throws counts as a difference. */
    final boolean holds(@Nullable Object earlier) {
        if (earlier instanceof Failure || is(FAILED)) {
            return earlier instanceof Failure before && value instanceof Failure now && before.error == now.error;
        }
        long run = graph.run;
        graph.run = 0;
        try {
            return unit.equal(earlier, value);
        } catch (RuntimeException error) {
            return false;
        } finally {
            graph.run = run;
        }
    }

    final void write(@Nullable Object next) {
        if (is(UNSET | DERIVED | FAILED)) {
            prepareForWrite();
        }
        if (is(FAILED) || !unit.equal(value, next)) {
            store(next);
        } else if (is(WATCHED)) {
            watcher().written(this, false);
        }
    }

    private void prepareForWrite() {
        if (is(UNSET)) {
            AtomDefinition.initialize(this);
            if (value instanceof Failure failure) {
                graph.report(failure.error);
            }
        }
        // Changes from before the write must not replace it afterwards.
        if (!is(BUSY) && mayBeStale()) {
            Refresh.run(this);
        }
    }

    /** Stores a written value and tells everyone. */
    final void store(@Nullable Object next) {
        Object previous = lastGoodValue();
        publishLater();
        announce();
        value = next;
        flags &= ~FAILED;
        if (graph.recording) {
            extras().cause = graph.recorder().written(this, previous);
        }
        if (unit.traits != null) {
            scheduleChangeHooks(unit.traits, previous);
        }
        if (is(WATCHED)) {
            watcher().written(this, true);
        }
    }

    /**
     * Raises the version and marks the dependants. Call this before the value changes: a stack overflow in between
     * then leaves only needless marks, and no unmarked change.
     */
    final void announce() {
        if (graph.transaction != null) {
            graph.transaction.saveValue(this);
        }
        if (firstTarget != null) {
            Marks.markTargets(this);
        }
        version++;
        graph.writes++;
    }

    public final void invalidate() {
        if (is(UNSET)) {
            return;
        }
        if (graph.transaction != null && !is(BUSY)) {
            graph.transaction.saveRun(this);
        }
        publishLater();
        flags |= DIRTY;
        graph.writes++;
        Marks.markNode(this);
    }

    /** Notes that this node is about to change. Readers outside the batch see the change when that ends. */
    final void publishLater() {
        if ((flags & UNPUBLISHED) == 0) {
            graph.publication.add(this);
            flags |= UNPUBLISHED;
        }
    }

    @Override
    protected final void wasPublished() {
        flags &= ~UNPUBLISHED;
    }

    @Override
    protected final @Nullable Object heldValue() {
        if (is(UNSET | DERIVED)) {
            return is(UNSET) ? null : Publication.DERIVED;
        }
        Object held = value;
        return held == null ? Publication.NULL : held;
    }

    @Override
    protected final boolean publishesDerived() {
        return is(PUBLISHES_DERIVED);
    }

    @Override
    protected final @Nullable DerivedValue derivedValue() {
        List<Node> nodes = Links.currentClosure(this, DerivedValue.MAX_NODES);
        return nodes == null ? null : new DerivedValue(value, nodes);
    }

    final void scheduleChangeHooks(UnitExtensions traits, @Nullable Object previous) {
        Object current = value;
        for (BiConsumer<@Nullable Object, @Nullable Object> hook : traits.changeHooks.items()) {
            Object cause = graph.recording ? extras().cause : null;
            new QueuedCallback(graph, graph.scheduler.hooks, () -> hook.accept(current, previous), this, cause, true)
                    .enqueue();
        }
    }

    /** Returns the scope of the current run. An effect's needs no parent, because the effect itself has one. */
    final ScopeState scope() {
        OptionalNodeState own = extras();
        if (own.scope == null) {
            own.scope = new ScopeState(graph, is(EFFECT) ? null : graph.root, this, name());
        }
        return own.scope;
    }

    final boolean hasScope() {
        return extras != null && extras.scope != null;
    }

    /** Called before a run: ends the scope of the one before it. */
    final void endLastRun() {
        endScope("it reruns");
        RunWatcher watcher = runWatcher();
        if (watcher != null) {
            watcher.beforeRun(this);
        }
    }

    final void endScope(String reason) {
        OptionalNodeState own = extras;
        if (own != null && own.scope != null) {
            ScopeState ended = own.scope;
            if (ended.hasMembers()) {
                StackRoom.require();
            }
            own.scope = null;
            ended.end(reason);
        }
    }
}
