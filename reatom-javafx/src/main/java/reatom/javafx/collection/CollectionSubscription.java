package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.event.EventTarget;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.collection.CollectionListeners.Kind;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Hands an atom's values to its observable collection: as they come while the listeners need them, and at a read while there
 * are no listeners.
 *
 * @param <V> the atom's value
 * @param <L> the kind of change listener
 */
final class CollectionSubscription<V, L> {
    final Context context = FxThread.install();
    final ReadOnlyAtom<? extends V> atom;
    final CollectionListeners<L> listeners = new CollectionListeners<>();

    private final Consumer<V> apply;
    private @Nullable Disposable effect;
    private @Nullable V applied;
    private boolean connected;
    private boolean applying;

    /** How many owners are showing. */
    private int showing;

    /** Whether the listeners need the values although no owner is showing. */
    private BooleanSupplier neededAnyway = () -> true;

    CollectionSubscription(ReadOnlyAtom<? extends V> atom, Consumer<V> apply) {
        this.atom = requireNonNull(atom, "atom");
        this.apply = apply;
    }

    /** Makes the listeners count only while {@code owner} is showing. */
    void ownBy(EventTarget owner) {
        neededAnyway(() -> false);
        var unused = Lifetime.of(owner).whileShowing(this::ownerShows);
    }

    void neededAnyway(BooleanSupplier test) {
        neededAnyway = test;
    }

    /** Counts an owner as showing until the current scope ends. */
    void ownerShows() {
        showing++;
        Reatom.onCleanup(() -> {
            showing--;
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

    boolean hasShowingOwner() {
        return showing > 0;
    }

    void add(Object listener, @Nullable L onChange, Kind kind) {
        beforeRead();
        listeners.add(listener, onChange, kind);
        review();
    }

    void remove(Object listener, boolean change) {
        listeners.remove(listener, change);
        review();
    }

    void tell(Observable source, BiConsumer<L, Kind> change) {
        listeners.tell(source, context, change);
    }

    /** With nobody to tell, a collection catches up when it is read. */
    void beforeRead() {
        if (!connected && !applying && listeners.isEmpty()) {
            try {
                Contexts.run(context, this::catchUp);
            } catch (RuntimeException error) {
                Contexts.rethrowUnlessSignal(error);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Every unobserved read asks this, so it must not compare contents.
    private void catchUp() {
        V value = atom.get();
        if (value != applied) {
            accept(value);
        }
    }

    /** Connects or disconnects the atom, as the listeners need. */
    void review() {
        listeners.dropCollected();
        boolean wanted = !listeners.isEmpty() && (showing > 0 || neededAnyway.getAsBoolean());
        if (wanted && !connected) {
            connected = true;
            Contexts.run(context, () -> effect = Reatom.effect(this::follow, Wiring.nameOf(atom, "observable")));
        } else if (!wanted && effect != null) {
            Disposable ended = effect;
            effect = null;
            connected = false;
            ended.dispose();
        }
    }

    /** Applies the atom's value again after the current event. */
    void followLater() {
        FxThread.later(() -> Contexts.run(context, () -> {
            if (connected) {
                follow();
            }
        }));
    }

    /** Applies the atom's value without waiting for the end of the batch. */
    void followNow() {
        // A listener that edits the source is answered by the effect, once this event has reached all the others.
        if (connected && !applying) {
            Contexts.run(context, this::follow);
        }
    }

    /** Reports instead of throwing, because a throw in its first run would end the effect. */
    private void follow() {
        try {
            V value = atom.get();
            if (Callbacks.isRunning()) {
                followLater();
            } else {
                Contexts.run(context, () -> accept(value));
            }
        } catch (Exception error) {
            if (!(error instanceof ControlFlow)) {
                context.report(error);
            }
        }
        review();
    }

    private void accept(V value) {
        applying = true;
        try {
            apply.accept(value);
            applied = value;
        } finally {
            applying = false;
        }
    }
}
