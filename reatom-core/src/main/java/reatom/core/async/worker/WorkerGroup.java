package reatom.core.async.worker;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.Scope;

/**
 * The workers of one run: its attempts, their forks, and the workers of the runs inside it. It knows when the aborted ones
 * have really stopped, and keeps the caller's thread-locals for those that start after a wait.
 */
public final class WorkerGroup {
    /** The owner of a scope whose workers form a group. */
    public interface Owner {
        WorkerGroup workers();

        /** Whether the work handles a secret, which its errors may quote. */
        boolean isSecret();
    }

    private final @Nullable WorkerGroup outer;
    private volatile @Nullable Relay relay;
    private volatile boolean begun;

    // Both guarded by this. Once the run has ended, only the aborted workers are listed.
    private final Set<Worker<?>> working = new HashSet<>(2);
    private @Nullable Runnable whenStopped;

    /** Creates the group of a run whose caller has the scope {@code parent}. */
    public WorkerGroup(Scope parent) {
        outer = around(parent);
    }

    static @Nullable WorkerGroup around(Scope scope) {
        return scope.owner(Owner.class).map(Owner::workers).orElse(null);
    }

    /** Whether the work around {@code scope} handles a secret. */
    public static boolean isSecret(Scope scope) {
        return scope.owner(Owner.class).filter(Owner::isSecret).isPresent();
    }

    /** Whether the present attempt has begun, and so may have read something that has changed since. */
    public boolean hasBegun() {
        return begun;
    }

    /** Says whether an attempt is under way. A worker says so itself when its body begins. */
    public void setBegun(boolean begun) {
        this.begun = begun;
    }

    /** Makes the workers that other threads start from now on get this thread's thread-locals. The context is held. */
    public void keepThreadLocals() {
        if (relay == null) {
            relay = WorkerRuntime.current().openRelay();
        }
    }

    /** Like {@link #keepThreadLocals()}, with a relay that was opened earlier. This group then closes it. */
    public void keepThreadLocals(Relay opened) {
        dropThreadLocals();
        relay = opened;
    }

    /** Ends {@link #keepThreadLocals}. The context is held. */
    public void dropThreadLocals() {
        Relay open = relay;
        relay = null;
        if (open != null) {
            open.close();
        }
    }

    /**
     * Called when the run has ended, with the context held. Returns false if no aborted worker is still at work. Otherwise
     * the last of them runs {@code then} when it stops.
     */
    public synchronized boolean awaitAborted(Runnable then) {
        working.removeIf(worker -> !worker.isAborted());
        whenStopped = working.isEmpty() ? null : then;
        return whenStopped != null;
    }

    @Nullable
    Relay relay() {
        return relay;
    }

    /** Called with the context held, before the body of {@code worker} begins. */
    void enter(Worker<?> worker) {
        begun = true;
        for (WorkerGroup group = this; group != null; group = group.outer) {
            group.add(worker);
        }
    }

    void leave(Worker<?> worker) {
        for (WorkerGroup group = this; group != null; group = group.outer) {
            Runnable then = group.remove(worker);
            if (then != null) {
                AsyncErrors.reporting(then);
            }
        }
    }

    private synchronized void add(Worker<?> worker) {
        if (whenStopped == null) {
            working.add(worker);
        }
    }

    private synchronized @Nullable Runnable remove(Worker<?> worker) {
        Runnable then = whenStopped;
        if (!working.remove(worker) || !working.isEmpty()) {
            return null;
        }
        whenStopped = null;
        return then;
    }
}
