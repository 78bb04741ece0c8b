package reatom.core.lock;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Suspends the event thread's batch from another thread. This is needed while the event thread waits in a native
 * dialog that runs no tasks, because it then cannot suspend the batch itself.
 *
 * <p>The other thread first stores the event thread in {@link #subject}, and then looks at the event thread's stack. It
 * goes on only if no call into the library is under way inside the loop. When the event thread next enters the library
 * or returns to it, it finds itself in {@code subject}, and waits until its batch has been suspended.
 */
final class NativeDialogSuspender {
    /**
     * The start of the names in {@code reatom.core}, whatever an obfuscator has made of it. It covers the public types too,
     * since a call is under way from its first frame.
     */
    private static final String LIBRARY = ContextLock.class.getPackageName().replaceFirst("[^.]*$", "");

    /** The thread whose batch is being set aside, for a moment. */
    static volatile @Nullable Thread subject;

    private NativeDialogSuspender() {}

    /** Called before a thread looks at its own state. */
    static void await() {
        while (subject != null && subject == Thread.currentThread()) {
            LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(50));
        }
    }

    /** Whether the holder, which has this stack, is in a loop and could be suspended. */
    static boolean isDue(ContextLock lock, StackTraceElement[] stack) {
        EffectThread dispatcher = lock.dispatcher;
        if (dispatcher != null && lock.isOnEventThread() && lock.state.canCommit()) {
            for (StackTraceElement frame : stack) {
                if (dispatcher.runsEventLoop(frame.getClassName(), frame.getMethodName())) {
                    return true;
                }
                if (frame.getClassName().startsWith(LIBRARY)) {
                    break;
                }
            }
        }
        return false;
    }

    /** Commits the holder's batch on the calling thread, if that is still due. */
    static void attempt(ContextLock lock) {
        ThreadState taker = ThreadState.get();
        if (take(lock, taker)) {
            SuspendedBatches.commit(taker, List.of(lock));
        }
    }

    private static synchronized boolean take(ContextLock lock, ThreadState taker) {
        ThreadState holder = lock.lastHolder;
        EffectThread dispatcher = lock.dispatcher;
        if (holder == null || dispatcher == null) {
            return false;
        }
        subject = holder.thread;
        try {
            StackTraceElement[] stack = holder.thread.getStackTrace();
            if (!isDue(lock, stack) || !holder.held().equals(List.of(lock))) {
                return false;
            }
            long depth = loops(stack, dispatcher);
            BooleanSupplier inside =
                    WalkPace.paced(() -> loops(Thread.currentThread().getStackTrace(), dispatcher) >= depth);
            holder.suspension = new SuspendedBatches(holder, List.of(lock), inside);
            lock.setHolder(taker.thread);
            lock.lastHolder = taker;
            lock.setOnEventThread(false);
            lock.holds++;
            return true;
        } finally {
            subject = null;
        }
    }

    private static long loops(StackTraceElement[] stack, EffectThread dispatcher) {
        return Arrays.stream(stack)
                .filter(frame -> dispatcher.runsEventLoop(frame.getClassName(), frame.getMethodName()))
                .count();
    }
}
