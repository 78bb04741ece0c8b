package reatom.core.async.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A relay for an executor that may carry thread-locals from the thread that submits a task to the one that runs it. Those
 * last only while a task runs, so this keeps one task in the executor, which waits for steps.
 *
 * <p>The executor may have a single thread. So the task waits only briefly, and hardly at all while other work is queued,
 * and then submits itself again. If the executor refuses it, or has no thread of its own, steps run where they come from.
 */
final class ExecutorRelay implements Relay {
    private static final int TICK_MILLIS = 10;
    private static final int TICKS_PER_TURN = 5;

    private final Executor executor;
    private final BooleanSupplier otherWorkIsQueued;

    /** The thread that opened this, unless that is a worker, whose thread the executor may well use again. */
    private final @Nullable Thread caller = Worker.isRunning() ? null : Thread.currentThread();

    /** The thread that is inside the executor's {@code execute}. */
    private final ThreadLocal<@Nullable Boolean> submitting = new ThreadLocal<>();

    // Both guarded by this.
    private final List<Runnable> steps = new ArrayList<>();
    private boolean closed;

    private ExecutorRelay(Executor executor, BooleanSupplier otherWorkIsQueued) {
        this.executor = executor;
        this.otherWorkIsQueued = otherWorkIsQueued;
    }

    static Relay open(Executor executor, BooleanSupplier otherWorkIsQueued) {
        ExecutorRelay relay = new ExecutorRelay(executor, otherWorkIsQueued);
        relay.submit();
        return relay;
    }

    @Override
    public void run(Runnable step) {
        synchronized (this) {
            if (!closed) {
                steps.add(step);
                notifyAll();
                return;
            }
        }
        step.run();
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private void submit() {
        submitting.set(true);
        try {
            executor.execute(this::takeTurn);
        } catch (RuntimeException refusal) {
            close();
            runSteps();
        } finally {
            submitting.remove();
        }
    }

    private void takeTurn() {
        if (submitting.get() != null || Thread.currentThread() == caller) {
            close();
        }
        awaitSteps();
        if (runSteps()) {
            submit();
        }
    }

    private synchronized void awaitSteps() {
        try {
            for (int tick = 0; tick < TICKS_PER_TURN && steps.isEmpty() && !closed; tick++) {
                if (otherWorkIsQueued.getAsBoolean()) {
                    wait(1);
                    return;
                }
                wait(TICK_MILLIS);
            }
        } catch (InterruptedException executorShutsDown) {
            closed = true;
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether more steps may come. */
    private boolean runSteps() {
        List<Runnable> due;
        boolean open;
        synchronized (this) {
            due = List.copyOf(steps);
            steps.clear();
            open = !closed;
        }
        due.forEach(Runnable::run);
        return open;
    }
}
