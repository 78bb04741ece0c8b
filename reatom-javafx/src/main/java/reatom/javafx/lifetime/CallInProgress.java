package reatom.javafx.lifetime;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import reatom.javafx.quirk.NestedLoopCheck;

/**
 * Marks a call during which other work has to wait. The call may open a modal dialog, and nothing should wait for the user.
 * So the mark does not count inside that dialog's event loop. An instance belongs to one thread.
 *
 * <p>Nothing announces a dialog, but a posted task can run during the call only if one is open.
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

    /** Runs {@code body} under the mark. */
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

    /** Returns whether the caller runs under the mark. If so, a task that it posts next will not. */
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
