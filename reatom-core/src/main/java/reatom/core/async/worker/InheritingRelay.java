package reatom.core.async.worker;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A relay for inheritable thread-locals. A thread takes those when it is made, so this one is made now and started later. */
final class InheritingRelay implements Relay {
    // Both guarded by this. The spare thread is null while a started one runs the steps.
    private final Queue<Runnable> steps = new ArrayDeque<>();
    private @Nullable Thread spare = newThread();

    @Override
    public synchronized void run(Runnable step) {
        steps.add(step);
        if (spare != null) {
            spare.start();
            spare = null;
        }
    }

    @Override
    public void close() {
        // A thread that was never started is only an object.
    }

    private Thread newThread() {
        return SharedThreads.inheriting("reatom-relay", () -> {
            for (Runnable step = next(); step != null; step = next()) {
                step.run();
            }
        });
    }

    private synchronized @Nullable Runnable next() {
        if (steps.isEmpty()) {
            spare = newThread();
        }
        return steps.poll();
    }
}
