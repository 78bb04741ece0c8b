package reatom.core.async;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.async.worker.Bookkeeping;

/** The optimistic writes of one call. Everything here needs the context held. */
final class UndoLog {
    /** Deeper calls start afresh, so that an action that calls itself for ever takes constant memory. */
    private static final int MAX_DEPTH = 32;

    private final @Nullable UndoLog outer;
    private final int depth;

    /** A step is shared with the outer logs, and emptied by the first that undoes it. */
    private final Deque<AtomicReference<@Nullable Runnable>> steps = new ArrayDeque<>();

    private boolean open = true;

    UndoLog(@Nullable UndoLog caller) {
        outer = caller != null && caller.open && caller.depth < MAX_DEPTH ? caller : null;
        depth = outer == null ? 0 : outer.depth + 1;
    }

    boolean isOpen() {
        return open;
    }

    void add(Runnable undo) {
        AtomicReference<@Nullable Runnable> step = new AtomicReference<>(undo);
        for (UndoLog log = this; log != null; log = log.outer) {
            log.steps.push(step);
        }
    }

    /** Stops logging. What is logged can still be undone. */
    void close() {
        open = false;
    }

    void discard() {
        close();
        steps.clear();
    }

    void undo() {
        close();
        rewind();
    }

    /** Undoes what is logged so far, newest first, and goes on logging. */
    void rewind() {
        while (!steps.isEmpty()) {
            Runnable step = steps.pop().getAndSet(null);
            if (step != null) {
                Bookkeeping.reporting(step);
            }
        }
    }
}
