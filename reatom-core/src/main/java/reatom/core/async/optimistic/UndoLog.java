package reatom.core.async.optimistic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.check.Checks;
import reatom.core.check.RollbackCheck;
import reatom.core.update.RunningUpdates;

/** The optimistic writes of one call. Everything here but {@link #noteRead} needs the context held. */
public final class UndoLog {
    /**
     * A call that is nested deeper counts as an outermost one, so that an action that calls itself for ever takes
     * constant memory.
     */
    private static final int MAX_DEPTH = 32;

    /**
     * The number of this call, which rises from call to call. A call inside another call has the number of the outer
     * one.
     */
    final long order;

    /** Null unless the checks were on when the call began. */
    public final @Nullable RollbackCheck check = Checks.isOn() ? new RollbackCheck() : null;

    private final OpenCalls calls;
    private final @Nullable UndoLog outer;
    private final int depth;

    /** For each atom that the call has read, the number of the latest write at that time. Shared with the outer logs. */
    private final Map<Unit, Long> reads;

    /** A step is shared with the outer logs, and emptied by the first that undoes it. */
    private final Deque<AtomicReference<@Nullable Step>> steps = new ArrayDeque<>();

    private volatile boolean open = true;
    private boolean attemptFailed;
    private boolean used;

    UndoLog(OpenCalls calls, @Nullable UndoLog caller, long number) {
        this.calls = calls;
        outer = caller != null && caller.open && caller.depth < MAX_DEPTH ? caller : null;
        depth = outer == null ? 0 : outer.depth + 1;
        order = outer == null ? number : outer.order;
        reads = outer == null ? new ConcurrentHashMap<>() : outer.reads;
    }

    public boolean isOpen() {
        return open;
    }

    /** Logs a write that {@code undo} takes back by itself. */
    public void add(Runnable undo) {
        add(new OwnUndo(undo));
    }

    void add(Step undo) {
        AtomicReference<@Nullable Step> step = new AtomicReference<>(undo);
        for (UndoLog log = this; log != null; log = log.outer) {
            log.steps.push(step);
            log.used = true;
        }
    }

    /** Returns whether a write was ever logged, even if it has been undone since. */
    public boolean wasUsed() {
        return used;
    }

    /** Notes that the logged writes are those of an attempt that has failed, until the next {@link #rewind}. */
    public void failAttempt() {
        attemptFailed = true;
    }

    public boolean hasFailedAttempt() {
        return attemptFailed;
    }

    /** Stops logging. What is logged can still be undone. */
    public void close() {
        if (open) {
            open = false;
            calls.end(this);
        }
    }

    public void discard() {
        close();
        steps.clear();
    }

    public void undo() {
        rewind();
        close();
    }

    /** Undoes what is logged so far, newest first, and goes on logging. */
    public void rewind() {
        rewind(List.of(this));
    }

    /** Undoes what {@code logs} have logged so far. They come newest first. */
    static void rewind(List<UndoLog> logs) {
        Map<Object, List<Step>> groups = new LinkedHashMap<>();
        logs.forEach(log -> log.takeSteps(groups));
        groups.values()
                .forEach(group -> AsyncErrors.reporting(() -> group.get(0).undo(group)));
    }

    private void takeSteps(Map<Object, List<Step>> groups) {
        attemptFailed = false;
        if (outer == null) {
            reads.clear();
        }
        while (!steps.isEmpty()) {
            AtomicReference<@Nullable Step> shared = steps.pop();
            Step step = shared.getAndSet(null);
            if (step != null) {
                groups.computeIfAbsent(step.group(), group -> new ArrayList<>()).add(step);
                Wiring.onRollback(() -> {
                    shared.set(step);
                    steps.push(shared);
                });
            }
        }
    }

    /** Notes that the call has read {@code atom}, so that what it writes there may build on the writes so far. */
    void noteRead(Unit atom) {
        if (open && !RunningUpdates.isWriting()) {
            reads.put(atom, calls.lastWrite());
        }
    }

    boolean hasRead(Unit atom, long write) {
        return write <= reads.getOrDefault(atom, 0L);
    }

    /** A logged write. The writes of one group are undone together, so that what lies above them is replayed once. */
    interface Step {
        Object group();

        /** Undoes all logged steps of this one's group, which come newest first. */
        void undo(List<Step> group);
    }

    private static final class OwnUndo implements Step {
        private final Runnable undo;

        OwnUndo(Runnable undo) {
            this.undo = undo;
        }

        @Override
        public Object group() {
            return this;
        }

        @Override
        public void undo(List<Step> group) {
            undo.run();
        }
    }
}
