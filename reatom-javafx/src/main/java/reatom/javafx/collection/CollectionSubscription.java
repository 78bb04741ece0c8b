package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.event.EventTarget;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.lifetime.CallInProgress;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.quirk.ListenerKind;

/**
 * Hands an atom's values to its observable collection: as they come while the listeners need them, and at a read while there
 * are no listeners.
 *
 * <p>A value is shown in steps, which wait in a queue with the calls of their listeners. If a listener opens a modal dialog,
 * the rest of that queue runs inside the dialog, and a new effect takes over from the one that waits.
 *
 * @param <V> the atom's value
 * @param <L> the kind of change listener
 */
final class CollectionSubscription<V, L> {
    final Context context = FxThread.install();
    final ReadOnlyAtom<? extends V> atom;
    final CollectionListeners<L> listeners = new CollectionListeners<>();

    private final Consumer<V> apply;
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final Deque<Runnable> calls = new ArrayDeque<>();
    private final CallInProgress telling = new CallInProgress(this::goOnInDialog);

    /** A new object after each change of the atom, also after a {@code mutate}, which leaves the same value. */
    private final Computed<Reading<V>> reading;

    private @Nullable Reading<V> applied;
    private volatile @Nullable Connection connection;
    private boolean applying;

    /** Whether a value came while a view was waiting in a dialog with the one before. */
    private boolean overtaken;

    /** How many of the showing owners read the collection themselves, so that it is needed without a listener. */
    private int readers;

    /** How many owners are showing. */
    private int showing;

    /** Whether the listeners need the values although no owner is showing. */
    private BooleanSupplier neededAnyway = () -> true;

    private static final class Reading<V> {
        final V value;

        Reading(V value) {
            this.value = value;
        }
    }

    /** An effect, which is null during its first run. */
    private static final class Connection {
        @Nullable
        Disposable effect;
    }

    /** {@code apply} adds the {@linkplain #step steps} that lead to a value. */
    CollectionSubscription(ReadOnlyAtom<? extends V> atom, Consumer<V> apply) {
        this.atom = requireNonNull(atom, "atom");
        this.apply = apply;
        this.reading = Reatom.computed(() -> new Reading<V>(atom.get()));
    }

    /** Makes the listeners count only while {@code owner} is showing. */
    void ownBy(EventTarget owner) {
        neededAnyway(() -> false);
        var unused = Lifetime.of(owner).whileShowing(List.of(atom), () -> ownerShows(false));
    }

    void neededAnyway(BooleanSupplier test) {
        neededAnyway = test;
    }

    /** Counts an owner as showing until the current scope ends. */
    void ownerShows(boolean reads) {
        showing++;
        readers += reads ? 1 : 0;
        Reatom.onCleanup(() -> {
            showing--;
            readers -= reads ? 1 : 0;
            review();
        });
        review();
    }

    /**
     * Returns the atom's value, tracked, or null in another context. A listener would hear only at the end of the batch, and
     * would keep the atom connected.
     */
    @Nullable
    V watch() {
        return context == Context.current() ? atom.get() : null;
    }

    /** Returns whether each new value is applied. Any thread may ask. */
    boolean isConnected() {
        return connection != null;
    }

    boolean hasShowingOwner() {
        return showing > 0;
    }

    void add(Object listener, @Nullable L onChange, ListenerKind kind) {
        beforeRead();
        listeners.add(listener, onChange, kind);
        review();
    }

    void remove(Object listener, boolean change) {
        listeners.remove(listener, change);
        review();
    }

    void step(Runnable step) {
        steps.add(step);
    }

    /** Tells the listeners of the running step, before the next one. */
    void tell(Observable source, BiConsumer<L, ListenerKind> change) {
        calls.addAll(listeners.calls(source, context, change));
    }

    void finishSteps() {
        while (!calls.isEmpty() || !steps.isEmpty()) {
            if (calls.isEmpty()) {
                steps.remove().run();
            } else {
                telling.run(calls.remove());
            }
        }
    }

    private void goOnInDialog() {
        if (!listeners.isJavaFxListening()) {
            Contexts.run(context, () -> {
                finishSteps();
                applying = false;
                if (connection != null) {
                    replaceConnection(new Connection());
                }
            });
        }
    }

    /** With nobody to tell, a collection catches up when it is read. */
    void beforeRead() {
        if (connection == null && !applying && listeners.isEmpty()) {
            try {
                Contexts.run(context, () -> accept(reading.get()));
            } catch (RuntimeException error) {
                Contexts.rethrowUnlessSignal(error);
            }
        }
    }

    /** Connects or disconnects the atom, as the listeners need. */
    void review() {
        listeners.dropCollected();
        boolean wanted = readers > 0 || (!listeners.isEmpty() && (showing > 0 || neededAnyway.getAsBoolean()));
        if (wanted != (connection != null)) {
            replaceConnection(wanted ? new Connection() : null);
        }
    }

    private void replaceConnection(@Nullable Connection next) {
        Connection ended = connection;
        connection = next;
        if (next != null) {
            Contexts.run(context, () -> next.effect = Reatom.effect(this::follow, Wiring.nameOf(atom, "observable")));
        }
        // The first run may have ended its own connection.
        for (Connection old : Arrays.asList(ended, next)) {
            if (old != null && old != connection && old.effect != null) {
                old.effect.dispose();
            }
        }
    }

    /** Applies the atom's value again after the current event. */
    void followLater() {
        applied = null;
        FxThread.later(this::followNow);
    }

    /** Applies the atom's value without waiting for the end of the batch. */
    void followNow() {
        // A listener that edits the source is answered by the effect, once this event has reached all the others.
        if (connection != null && !applying) {
            Contexts.run(context, this::follow);
        }
    }

    /** Reports instead of throwing, because a throw in its first run would end the effect. */
    private void follow() {
        try {
            Reading<V> next = reading.get();
            if (applying) {
                overtaken = true;
            } else if (next != applied && Callbacks.isRunning()) {
                followLater();
            } else {
                Contexts.run(context, () -> accept(next));
            }
        } catch (Throwable error) {
            if (!(error instanceof ControlFlow)) {
                context.report(error);
            }
        }
        review();
    }

    private void accept(Reading<V> next) {
        if (next == applied) {
            return;
        }
        applying = true;
        try {
            applied = next;
            apply.accept(next.value);
            finishSteps();
        } catch (RuntimeException | Error error) {
            applied = null;
            throw error;
        } finally {
            applying = false;
            if (overtaken) {
                overtaken = false;
                followLater();
            }
        }
    }
}
