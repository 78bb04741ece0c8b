package reatom.core.lock;

import java.util.concurrent.TimeUnit;

/**
 * Notices that a call comes from a nested event loop which began while this thread held the context. The
 * {@link PostedTask} would notice the loop too, but only after the events and tasks that were queued before it. Those
 * must not run as part of the open batch.
 *
 * <p>Only the stack shows such a loop. User code that holds a context was always called by the engine. So the caller is
 * in a new loop if the stack has a frame of an event loop between the caller and the engine's nearest frame.
 */
final class NestedLoopDetector {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    /**
     * A walk costs microseconds, so it needs a reason: the toolkit's first loop, or inside a loop a break in the
     * {@link WalkPace}. A toolkit does not know of a native dialog's loop, so this pause between two calls, shorter than any such
     * dialog takes to open, is a reason too.
     */
    private static final long PAUSE = TimeUnit.MICROSECONDS.toNanos(200);

    private final ContextLock lock;

    private final WalkPace pace = new WalkPace();

    /** Whether the toolkit knew of a nested loop at the last call. It does not say how many there are. */
    private boolean wasInLoop;

    NestedLoopDetector(ContextLock lock) {
        this.lock = lock;
    }

    /** Checks a call of {@code thread}, in the innermost context that it holds as the event thread. */
    static void notice(ThreadState thread) {
        ContextLock lock = thread.current();
        for (int i = thread.left.size(); !lock.isOnEventThread() || !thread.holds(lock); ) {
            if (--i < 0) {
                return;
            }
            lock = thread.left.get(i);
        }
        EffectThread dispatcher = lock.dispatcher;
        if (dispatcher != null && !lock.state.isComputing() && lock.loops.callerIsInNewLoop(dispatcher)) {
            SuspendedBatches.beginInLoop(thread, lock, dispatcher);
        }
    }

    private boolean callerIsInNewLoop(EffectThread dispatcher) {
        long pause = pace.pause();
        boolean inLoop = dispatcher.isNestedLoopRunning();
        boolean firstLoop = inLoop && !wasInLoop;
        wasInLoop = inLoop;
        if (!(firstLoop || pause > PAUSE || (inLoop && pace.isWorthAWalk(pause)))) {
            return false;
        }
        boolean found = stackShowsNewLoop(dispatcher);
        pace.walked();
        return found;
    }

    private boolean stackShowsNewLoop(EffectThread dispatcher) {
        return STACK.walk(frames -> frames.dropWhile(frame -> isThisCheck(frame.getDeclaringClass()))
                .takeWhile(frame -> !isEngine(frame.getDeclaringClass()))
                .anyMatch(frame -> dispatcher.runsEventLoop(frame.getClassName(), frame.getMethodName())));
    }

    private boolean isEngine(Class<?> type) {
        return type.getPackageName().equals(ContextLock.class.getPackageName()) || lock.state.callsUserCode(type);
    }

    private static boolean isThisCheck(Class<?> type) {
        return type == NestedLoopDetector.class || type == ThreadState.class;
    }
}
