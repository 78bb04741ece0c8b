package reatom.core.graph;

import java.util.concurrent.TimeUnit;

/**
 * Notices that a call comes from a nested event loop which the held context knows nothing of yet. The posted task would
 * notice too, but events and tasks that were queued before it must not run as part of the batch.
 *
 * <p>Only the stack can tell. All user code that holds a context is called by this package, so the caller is in a new loop
 * if a frame that runs one lies above the nearest such frame.
 */
final class NestedLoopDetector {
    private static final String ENGINE = NestedLoopDetector.class.getPackageName() + ".";

    /**
     * A walk costs microseconds, so it needs a reason. A toolkit does not know of a native dialog's loop,
     * so a pause between two calls, shorter than any dialog takes to open, is a reason too.
     */
    private static final long PAUSE = TimeUnit.MICROSECONDS.toNanos(200);

    private NestedLoopDetector() {}

    static void notice(ThreadState thread) {
        Graph graph = thread.graph();
        for (int i = thread.left.size(); !graph.onEventThread || !thread.holds(graph); ) {
            if (--i < 0) {
                return;
            }
            graph = thread.left.get(i);
        }
        EffectThread dispatcher = graph.scheduler.dispatcher;
        if (dispatcher == null || graph.computing > 0) {
            return;
        }
        long now = System.nanoTime();
        if (now - graph.lastEntry > PAUSE || dispatcher.isNestedLoopRunning()) {
            if (callerIsInNewLoop(dispatcher)) {
                SuspendedBatches.beginInLoop(thread, graph, dispatcher);
                return;
            }
            now = System.nanoTime();
        }
        graph.lastEntry = now;
    }

    private static boolean callerIsInNewLoop(EffectThread dispatcher) {
        return StackWalker.getInstance()
                .walk(frames -> frames.dropWhile(frame -> isThisCheck(frame.getClassName()))
                        .takeWhile(frame -> !frame.getClassName().startsWith(ENGINE))
                        .anyMatch(frame -> dispatcher.runsEventLoop(frame.getClassName(), frame.getMethodName())));
    }

    private static boolean isThisCheck(String className) {
        return className.equals(NestedLoopDetector.class.getName()) || className.equals(ThreadState.class.getName());
    }
}
