package reatom.core.form.support;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Scope;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.Async;

/** Runs a task once it has not been asked for during a quiet time, and a condition holds. Each context waits by itself. */
public final class Debouncer {
    private static final Local<Wait> WAITS = new Local<>();

    private final Unit owner;
    private final Duration quiet;
    private final BooleanSupplier ready;
    private final Runnable task;

    /** {@code ready} is tracked. The task runs in a batch, outside the scope of whoever asked for it. */
    public Debouncer(Unit owner, Duration quiet, BooleanSupplier ready, Runnable task) {
        this.owner = owner;
        this.quiet = quiet;
        this.ready = ready;
        this.task = task;
    }

    /** Starts the quiet time anew, unless a transaction rolls this back. */
    public void restart() {
        Wiring.later(() -> {
            Wait wait = stop();
            Scope scope = Context.current().scope().child(owner.name() + ".debounce");
            wait.scope = scope;
            scope.run(() -> {
                var unused = Async.delay(quiet)
                        .thenCompose(passed -> Polling.<Boolean>until(owner, () -> ready.getAsBoolean() ? true : null))
                        // Later, so that a cancel in the batch that made it ready comes first.
                        .thenRun(() -> Wiring.later(() -> OwnedUnits.act(() -> runUnlessAborted(scope))));
            });
        });
    }

    /** Drops the task that waits, unless a transaction rolls this back. */
    public void cancel() {
        Wiring.later(this::stop);
    }

    /** Whether the task has been asked for since it was last cancelled. Needs the context held. */
    public boolean isDue() {
        return WAITS.ofUnit(owner, Wait::new).scope != null;
    }

    private void runUnlessAborted(Scope scope) {
        if (!scope.isAborted()) {
            Context.current().detached(() -> {
                task.run();
                return true;
            });
        }
    }

    private Wait stop() {
        Wait wait = WAITS.ofUnit(owner, Wait::new);
        if (wait.scope != null) {
            wait.scope.abort("it is no longer due");
            wait.scope = null;
        }
        return wait;
    }

    /** Guarded by its context. */
    private static final class Wait {
        @Nullable
        Scope scope;
    }
}
