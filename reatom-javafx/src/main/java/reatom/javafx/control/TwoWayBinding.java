package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.EventTarget;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Binds a control and an atom both ways. If the atom refuses or rewrites an edit, the control is set to the atom's
 * value, even if that value did not change. This correction waits until the event has ended, because a control that is
 * still telling its listeners of one edit cannot take another.
 *
 * @param <T> the type of the value
 */
final class TwoWayBinding<T extends @Nullable Object> {
    private final Context context = FxThread.install();
    private final Supplier<T> atom;
    private final Consumer<T> write;
    private final ControlAdapter<T> adapter;
    private boolean showing;
    private boolean editing;
    private boolean correctionDue;
    private boolean disposed;

    TwoWayBinding(Supplier<T> atom, Consumer<T> write, ControlAdapter<T> adapter) {
        this.atom = requireNonNull(atom, "atom");
        this.write = write;
        this.adapter = adapter;
    }

    /** Binds {@code control} beside its other bindings. Edits go to {@code write}. */
    static <T extends @Nullable Object> Disposable start(
            EventTarget control, Supplier<T> atom, Consumer<T> write, ControlAdapter<T> adapter) {
        return new TwoWayBinding<T>(atom, write, adapter).start(control);
    }

    Disposable start(EventTarget control) {
        Disposable tracking = Lifetime.of(control).<T>track(atom, this::modelChanged);
        Disposable listening = adapter.listen(this::edited, this::correctLater);
        return () -> {
            disposed = true;
            listening.dispose();
            tracking.dispose();
        };
    }

    /** Shows the atom's value now, also inside a batch and while the control is not showing. */
    void refresh() {
        if (!editing && !showing) {
            Contexts.run(context, () -> put(atom.get(), false));
        }
    }

    /** Like {@link #refresh}, even if the control seems to show the value already. */
    void showAgain() {
        Contexts.run(context, () -> show(atom.get(), false));
    }

    private void modelChanged(T value) {
        if (!editing && !correctionDue) {
            put(value, false);
            if (!adapter.isBusy() && !adapter.shows(value)) {
                // The control may take it once its other bindings have run, as a range does whose two ends move.
                FxThread.later(() -> Contexts.run(context, () -> put(atom.get(), true)));
            }
        }
    }

    private void edited() {
        if (showing || disposed) {
            return;
        }
        boolean outer = editing;
        editing = true;
        try {
            Contexts.run(context, () -> write.accept(adapter.read()));
        } finally {
            editing = outer;
            Contexts.run(context, () -> {
                if (!adapter.shows(atom.get())) {
                    correctLater();
                }
            });
        }
    }

    private void correctLater() {
        if (correctionDue) {
            return;
        }
        correctionDue = true;
        FxThread.later(() -> {
            correctionDue = false;
            Contexts.run(context, () -> put(atom.get(), true));
        });
    }

    private void put(T value, boolean correction) {
        if (!disposed && !adapter.isBusy() && !adapter.shows(value)) {
            show(value, correction);
        }
    }

    private void show(T value, boolean correction) {
        showing = true;
        try {
            if (correction) {
                adapter.correct(value);
            } else {
                adapter.show(value);
            }
        } finally {
            showing = false;
        }
    }
}
