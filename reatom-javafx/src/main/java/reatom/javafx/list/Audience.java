package reatom.javafx.list;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakListener;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * The listeners of an observable collection, and the subscription that they need. JavaFX's controls never remove their
 * listeners, so once a control is known to show the collection, theirs count only while such a control is showing.
 *
 * @param <V> the atom's value
 * @param <L> the kind of change listener
 */
final class Audience<V, L> {
    private static final StackWalker STACK = StackWalker.getInstance();
    private static final String VIEW_CODE = "javafx.collections.transformation.";
    private static final List<String> CONTROL_CODE =
            List.of("javafx.scene.control.", "com.sun.javafx.scene.control.", "reatom.javafx.control.", VIEW_CODE);

    final Context context = FxThread.install();
    private final ReadOnlyAtom<? extends V> atom;
    private final Consumer<V> apply;
    private final List<Entry<L>> entries = new CopyOnWriteArrayList<>();
    private @Nullable Disposable subscription;
    private boolean connected;
    private boolean applying;
    private boolean hadControl;
    private int showingControls;

    private record Entry<L>(Object listener, @Nullable L onChange, boolean ofControl, boolean ofView) {}

    Audience(ReadOnlyAtom<? extends V> atom, Consumer<V> apply) {
        this.atom = requireNonNull(atom, "atom");
        this.apply = apply;
    }

    /** Adds a change listener, or an invalidation listener if {@code onChange} is null. */
    void add(Object listener, @Nullable L onChange) {
        requireNonNull(listener, "listener");
        beforeRead();
        // The frames are this method, the collection's addListener, and its caller.
        String caller = STACK.walk(frames -> frames.skip(2).findFirst())
                .map(frame -> frame.getClassName())
                .orElse("");
        entries.add(new Entry<>(
                listener, onChange, CONTROL_CODE.stream().anyMatch(caller::startsWith), caller.startsWith(VIEW_CODE)));
        review();
    }

    void remove(Object listener, boolean change) {
        requireNonNull(listener, "listener");
        entries.stream()
                .filter(entry -> (entry.onChange() != null) == change && listener.equals(entry.listener()))
                .findFirst()
                .ifPresent(entries::remove);
        review();
    }

    void controlFound(boolean showing) {
        hadControl = true;
        if (!showing) {
            review();
        }
    }

    /** Keeps the atom connected until the current scope ends. */
    void controlShows() {
        showingControls++;
        Reatom.onCleanup(() -> {
            showingControls--;
            review();
            ControlSearch.runLater();
        });
        review();
    }

    /** Whether a control may be listening that nobody has found yet. */
    boolean missesControl() {
        return showingControls == 0 && entries.stream().anyMatch(Entry::ofControl);
    }

    /** Whether a FilteredList or a SortedList listens. */
    boolean hasViews() {
        return entries.stream().anyMatch(Entry::ofView);
    }

    /** With nobody to tell, a collection catches up when it is read. */
    void beforeRead() {
        if (!connected && !applying && entries.isEmpty()) {
            try {
                Contexts.run(context, () -> accept(atom.get()));
            } catch (RuntimeException error) {
                Contexts.rethrowUnlessSignal(error);
            }
        }
    }

    void tell(Observable source, Consumer<L> change) {
        for (Entry<L> entry : entries) {
            try {
                if (entry.onChange() != null) {
                    change.accept(entry.onChange());
                } else {
                    ((InvalidationListener) entry.listener()).invalidated(source);
                }
            } catch (RuntimeException | Error error) {
                context.report(error);
            }
        }
    }

    private void accept(V value) {
        applying = true;
        try {
            apply.accept(value);
        } finally {
            applying = false;
        }
    }

    private void review() {
        entries.removeIf(entry -> entry.listener() instanceof WeakListener weak && weak.wasGarbageCollected());
        boolean wanted = showingControls > 0 || entries.stream().anyMatch(entry -> !hadControl || !entry.ofControl());
        if (wanted && !connected) {
            connected = true;
            Contexts.run(context, () -> subscription = Reatom.effect(this::follow, Wiring.nameOf(atom, "observable")));
        } else if (!wanted && subscription != null) {
            Disposable ended = subscription;
            subscription = null;
            connected = false;
            ended.dispose();
        }
    }

    private void followIfConnected() {
        if (connected) {
            follow();
        }
    }

    /** Reports instead of throwing, because a throw in its first run would end the effect. */
    private void follow() {
        try {
            V value = atom.get();
            if (Callbacks.isRunning()) {
                FxThread.later(() -> Contexts.run(context, this::followIfConnected));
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
}
