package reatom.javafx.lifetime;

import static reatom.core.Reatom.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Unit;
import reatom.core.check.CheckedUnit;
import reatom.core.check.Checks;

/** Work that is started and stopped any number of times, in the context that it was made in. */
abstract class RestartableWork {
    final Lifetime lifetime;
    final Context context = FxThread.install();

    private final @Nullable Object target;
    private final @Nullable String call = Checks.isOn() ? CheckedUnit.describeCall() : null;

    private @Nullable Disposable running;
    private boolean wanted;
    private boolean starting;
    private boolean cancelled;

    RestartableWork(Lifetime lifetime) {
        this.lifetime = lifetime;
        this.target = lifetime.claiming;
    }

    /** Returns whether this work keeps something up to date with atoms, as opposed to setting up listeners. */
    abstract boolean followsAtoms();

    /** Returns the units that it read last. The context is held. */
    abstract List<Unit> sources();

    final BindingInfo info() {
        return new BindingInfo(context, target, call, this::sources);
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
