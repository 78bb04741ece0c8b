package reatom.core.lock;

import org.jspecify.annotations.Nullable;

/**
 * The one task that a context keeps in its dispatcher's queue. It runs the effects that other threads have left. It also
 * finds a nested event loop: nothing announces one, but the loop runs this task, which finds the lock held by its own thread.
 */
final class PostedTask implements Runnable {
    private final ContextLock lock;

    /** The dispatcher that has this task in its queue, if any. */
    private @Nullable EffectThread postedTo;

    PostedTask(ContextLock lock) {
        this.lock = lock;
    }

    void watchForNestedLoop(EffectThread target) {
        if ((postedTo != target || !lock.isOnEventThread()) && target.isEventThread()) {
            if (!lock.isOnEventThread()) {
                lock.setOnEventThread(true);
                if (lock.eventThread != Thread.currentThread()) {
                    lock.eventThread = Thread.currentThread();
                }
            }
            post(target);
        }
    }

    void post(EffectThread target) {
        if (postedTo != target) {
            target.post(this);
            postedTo = target;
        }
    }

    /** Leaving the context runs the effects. To enter it as a batch would post again, for ever. */
    @Override
    public void run() {
        ThreadState thread = ThreadState.get();
        EffectThread target = lock.dispatcher;
        if (thread.holds(lock)) {
            postedTo = null;
            if (target == null || !target.isEventThread() || !SuspendedBatches.beginInLoop(thread, lock, target)) {
                return;
            }
        }
        if (target == null || !target.isEventThread()) {
            lock.<@Nullable EffectThread>hold(() -> postedTo = null);
            return;
        }
        // The window must go on painting, so the holder is asked to post this again when it is done.
        thread.runIn(lock, () -> {
            if (lock.lockOrCallBack(() -> target.post(this)) && lock.adopt(thread)) {
                postedTo = null;
                lock.exit(true);
            }
        });
    }
}
