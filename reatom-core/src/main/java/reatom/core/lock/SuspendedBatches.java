package reatom.core.lock;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open batches of a thread that is waiting in a nested event loop, such as that of a modal dialog. These batches
 * were committed and their locks released, so that the dialog's bindings and other threads can go on.
 *
 * <p>The toolkit does not tell when the loop ends. So the batches are resumed when the thread next calls the engine
 * from outside the loop, or when the suspended code returns to the engine.
 */
public final class SuspendedBatches {
    private final List<Hold> holds;
    private final BooleanSupplier insideLoop;
    private final @Nullable ContextLock threadContext;
    private final @Nullable Object threadScope;
    private final @Nullable Object threadCause;
    private final @Nullable SuspendedBatches outer;

    /** Sets aside what {@code thread} is running. The contexts are still locked afterwards. */
    SuspendedBatches(ThreadState thread, List<ContextLock> held, BooleanSupplier insideLoop) {
        this.holds = held.stream().map(Hold::setAside).toList();
        this.insideLoop = insideLoop;
        this.threadContext = thread.bound;
        this.threadScope = thread.scope;
        this.threadCause = thread.cause;
        this.outer = thread.suspension;
        thread.bound = null;
        thread.scope = null;
        thread.cause = null;
    }

    /** Runs {@code body} in the context of {@code lock}, with the calling thread's batches suspended. */
    public static <T extends @Nullable Object> T around(ThreadState thread, ContextLock lock, Supplier<T> body) {
        List<ContextLock> held = thread.held();
        for (ContextLock each : held) {
            if (!each.state.canCommit()) {
                throw each.state.commitError("Context.unlocked was called");
            }
        }
        SuspendedBatches before = thread.suspension;
        try {
            if (!held.isEmpty()) {
                begin(thread, held, () -> true);
            }
            return thread.callIn(lock, body);
        } finally {
            thread.resumeDownTo(before);
        }
    }

    /** Suspends a thread that is in a loop and holds {@code lock}. Returns false, with an error, where that cannot be done. */
    static boolean beginInLoop(ThreadState thread, ContextLock lock, EffectThread dispatcher) {
        List<ContextLock> held = Stream.concat(thread.held().stream(), Stream.of(lock))
                .distinct()
                .toList();
        for (ContextLock each : held) {
            if (!each.state.canCommit()) {
                RuntimeException error =
                        each.state.commitError("A nested event loop, such as that of showAndWait, was started");
                thread.runIn(each, () -> each.state.fail(error));
                return false;
            }
        }
        begin(thread, held, dispatcher.nestedLoop());
        return true;
    }

    private static void begin(ThreadState thread, List<ContextLock> held, BooleanSupplier insideLoop) {
        thread.suspension = new SuspendedBatches(thread, held, insideLoop);
        commit(thread, held);
    }

    /** Ends the batches of contexts that were set aside and that {@code thread} holds, innermost first. */
    static void commit(ThreadState thread, List<ContextLock> held) {
        if (!held.isEmpty()) {
            ContextLock lock = held.get(held.size() - 1);
            thread.bound = lock;
            lock.setAway(false);
            try {
                lock.settleAndUnlock();
            } finally {
                thread.bound = null;
                commit(thread, held.subList(0, held.size() - 1));
            }
        }
    }

    boolean isOver() {
        return !insideLoop.getAsBoolean();
    }

    void end(ThreadState thread) {
        holds.forEach(hold -> hold.resume(thread));
        thread.bound = threadContext;
        thread.scope = threadScope;
        thread.cause = threadCause;
        thread.suspension = outer;
        holds.forEach(hold -> hold.lock.beforeUserCode());
    }

    /** What one context was running. */
    private record Hold(ContextLock lock, boolean away, Runnable putBack) {

        static Hold setAside(ContextLock lock) {
            Hold hold = new Hold(lock, lock.isAway(), lock.state.setAside());
            lock.setAway(true);
            return hold;
        }

        void resume(ThreadState thread) {
            lock.lock();
            lock.lastHolder = thread;
            lock.setAway(away);
            putBack.run();
        }
    }
}
