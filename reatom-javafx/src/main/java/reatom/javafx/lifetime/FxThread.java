package reatom.javafx.lifetime;

import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Dispatcher;
import reatom.javafx.quirk.NestedLoopCheck;

/** The dispatcher that runs effects on the FX thread, or on the writing thread until the toolkit has started. */
public final class FxThread implements Dispatcher {
    private static final FxThread DISPATCHER = new FxThread();

    private static volatile boolean started;
    private static volatile @Nullable Thread thread;

    /** Whether a write on another thread has left effects that wait for the FX thread. */
    private volatile boolean foreignWork;

    /** Whether the FX thread is in {@link #holdingEffects}. No other thread uses it. */
    private boolean holding;

    private FxThread() {}

    /** Moves the current context's effects to the FX thread, and returns that context. */
    public static Context install() {
        FxVersion.require();
        Context context = Context.current();
        context.setDispatcher(DISPATCHER);
        return context;
    }

    /**
     * Returns whether the caller may change what is showing. That is so on the FX thread, and before JavaFX has
     * started.
     */
    public static boolean isHere() {
        return isCurrent() || !hasStarted();
    }

    /** Runs {@code task} on the FX thread after the current event, or at once if the toolkit has not started. */
    public static void later(Runnable task) {
        if (hasStarted()) {
            Platform.runLater(task);
        } else {
            task.run();
        }
    }

    /**
     * Runs {@code work} on the FX thread, and holds back the effects that it causes. They run when their context is
     * next entered, or after the current event.
     */
    public static void holdingEffects(Runnable work) {
        boolean outer = DISPATCHER.holding;
        DISPATCHER.holding = true;
        try {
            work.run();
        } finally {
            DISPATCHER.holding = outer;
        }
    }

    /**
     * Any code that takes the lock on the FX thread runs the waiting effects, even in a layout pass. Effects that a
     * worker caused must not run in a pulse, so they wait for their posted task. In a pulse they could not open a
     * dialog, and would change children that are being laid out.
     */
    @Override
    public boolean canRunHere() {
        if (isCurrent()) {
            return !holding && (!foreignWork || !isInPulse());
        }
        if (hasStarted()) {
            foreignWork = true;
            return false;
        }
        return true;
    }

    @Override
    public void post(Runnable task) {
        Platform.runLater(() -> {
            foreignWork = false;
            // A hook may wait in a nested loop while effects are held.
            holding = false;
            task.run();
        });
    }

    @Override
    public boolean isEventThread() {
        return isCurrent();
    }

    @Override
    public BooleanSupplier nestedLoop() {
        return new NestedLoopCheck().paced();
    }

    @Override
    public boolean runsEventLoop(String className, String methodName) {
        return NestedLoopCheck.isRunBy(className, methodName);
    }

    @Override
    public boolean isNestedLoopRunning() {
        try {
            return Platform.isNestedLoopRunning();
        } catch (IllegalStateException toolkitHasEnded) {
            return false;
        }
    }

    private static boolean isInPulse() {
        try {
            return !Platform.canStartNestedEventLoop();
        } catch (NoSuchMethodError olderJavaFx) {
            return false;
        }
    }

    private static boolean isCurrent() {
        Thread known = thread;
        if (known == null && isLoaded() && Platform.isFxApplicationThread()) {
            known = Thread.currentThread();
            thread = known;
        }
        return known == Thread.currentThread();
    }

    /** Returns whether JavaFX has started. It has no method that says so, but it refuses a task until then. */
    public static boolean hasStarted() {
        if (!started && isLoaded()) {
            try {
                Platform.runLater(() -> thread = Thread.currentThread());
                started = true;
            } catch (IllegalStateException notYet) {
                return false;
            }
        }
        return started;
    }

    /**
     * Asking the toolkit anything would load it, with its native libraries. It sets this property when it loads. It sets
     * {@code javafx.runtime.version} too, but not if a build has passed this one on, as in {@code mvn -Djavafx.version=25 test}.
     */
    private static boolean isLoaded() {
        return System.getProperty("javafx.version") != null;
    }
}
