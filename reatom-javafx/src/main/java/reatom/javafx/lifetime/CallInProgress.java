package reatom.javafx.lifetime;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import reatom.javafx.quirk.NestedLoopCheck;

/**
 * Tells whether a call is under way during which other work has to wait, such as the update of a cell. An instance
 * belongs to one thread.
 *
 * <p>The call may open a modal dialog, and other work should not wait until the user closes it. So code inside that
 * dialog's event loop does not count as being in the call. JavaFX does not announce a dialog, so this class posts a
 * task: if the task runs before the call has returned, a dialog is open.
 */
public final class CallInProgress {
    private final Runnable onDialog;
    private boolean running;
    private boolean posted;

    /** Tests whether the thread is in a dialog that the innermost call has opened. Null until it opens one. */
    private @Nullable BooleanSupplier inDialog;

    /** {@code onDialog} runs early in the event loop of a dialog that a call has opened. */
    public CallInProgress(Runnable onDialog) {
        this.onDialog = onDialog;
    }

    /** Runs {@code body} as such a call. */
    public void run(Runnable body) {
        boolean wasRunning = running;
        BooleanSupplier outerDialog = inDialog;
        running = true;
        inDialog = null;
        try {
            watchForDialog();
            body.run();
        } finally {
            running = wasRunning;
            inDialog = outerDialog;
        }
    }

    /**
     * Returns whether the caller is inside such a call. If so, the caller can post a task, which will run outside the
     * call.
     */
    public boolean isRunning() {
        if (!running || (inDialog != null && inDialog.getAsBoolean())) {
            return false;
        }
        watchForDialog();
        return true;
    }

    private void watchForDialog() {
        if (!posted && FxThread.hasStarted() && FxThread.isHere()) {
            posted = true;
            FxThread.later(() -> {
                posted = false;
                if (running && (inDialog == null || !inDialog.getAsBoolean())) {
                    inDialog = new NestedLoopCheck();
                    onDialog.run();
                }
            });
        }
    }
}
