package reatom.javafx.lifetime;

import static reatom.core.Reatom.batch;

import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;

/** Work that is started and stopped any number of times, in the context that it was made in. */
abstract class RestartableWork {
    final Lifetime lifetime;
    final Context context = FxThread.install();

    private @Nullable Disposable running;
    private boolean wanted;
    private boolean starting;
    private boolean cancelled;

    RestartableWork(Lifetime lifetime) {
        this.lifetime = lifetime;
    }

    /** Starts the work, with the context held, and returns what stops it. */
    abstract Disposable begin();

    /** Called when the owner is back before the work was stopped. */
    void resume() {}

    final void start() {
        if (cancelled || context.isClosed()) {
            return;
        }
        wanted = true;
        if (running != null) {
            resume();
        } else if (!starting) {
            starting = true;
            try {
                running = context.detached(() -> batch(this::begin));
            } finally {
                starting = false;
            }
            if (!wanted) {
                // Its first run took the owner off the screen.
                stop();
            }
        }
    }

    final void stop() {
        wanted = false;
        Disposable stopped = running;
        running = null;
        if (stopped != null) {
            stopped.dispose();
        }
    }

    final void cancel() {
        cancelled = true;
        stop();
    }
}
