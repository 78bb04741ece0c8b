package reatom.javafx.property;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakListener;
import javafx.beans.binding.Binding;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.ReadOnlyAtomView;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * Feeds an atom from a JavaFX value, so that any thread can read it. The value's listener reaches the atom strongly only
 * while that is connected: an atom that nobody uses can be collected, and one that is observed cannot.
 *
 * @param <T> the type of the value
 */
public final class Feed<T extends @Nullable Object> {
    /** A JavaFX binding is only weakly held by what it depends on, so a connected feed of one is kept here. */
    private static final Set<Feed<?>> CONNECTED_BINDINGS = ConcurrentHashMap.newKeySet();

    private final ObservableValue<T> source;
    private final Atom<T> state;
    private final Listener listener = new Listener(this);
    private final Set<Context> contexts = new CopyOnWriteArraySet<>();
    private final Set<Context> pushing = ConcurrentHashMap.newKeySet();
    private volatile T latest;
    private int connections;

    private Feed(ObservableValue<T> source) {
        FxThread.install();
        this.source = requireNonNull(source, "source");
        this.latest = source.getValue();
        this.state = Reatom.<T>lazyAtom(this::join);
        Wiring.whileConnected(state, () -> {
            countConnections(1);
            onCleanup(() -> countConnections(-1));
        });
        source.addListener(listener);
    }

    /** Returns an atom that follows {@code source}. */
    public static <T extends @Nullable Object> ReadOnlyAtom<T> reading(ObservableValue<T> source) {
        return new ReadOnlyAtomView<T>(new Feed<T>(source).state) {};
    }

    /** Returns an atom that follows {@code property}, and whose writes reach that on the FX thread. */
    public static <T extends @Nullable Object> Atom<T> writing(Property<T> property) {
        Feed<T> feed = new Feed<>(property);
        Wiring.<T>afterChange(feed.state, (value, previous) -> feed.pushLater(property, value));
        return Reatom.<T>writableComputed(feed.state, value -> {
            if (property.isBound()) {
                throw new IllegalStateException(
                        "The property '" + property.getName() + "' is bound, so its atom cannot be written");
            }
            feed.state.set(value);
        });
    }

    private T join() {
        contexts.add(Context.current());
        return latest;
    }

    private void pull() {
        latest = source.getValue();
        contexts.removeIf(Context::isClosed);
        for (Context context : contexts) {
            Contexts.run(context, () -> state.set(latest));
        }
    }

    private void pushLater(Property<T> property, T value) {
        Context context = FxThread.install();
        if (!Objects.equals(value, latest) && pushing.add(context)) {
            Wiring.dispatch(() -> {
                pushing.remove(context);
                try {
                    if (!Objects.equals(state.get(), latest)) {
                        property.setValue(state.get());
                    }
                } finally {
                    // The property may have refused the value.
                    pull();
                }
            });
        }
    }

    private synchronized void countConnections(int change) {
        connections += change;
        listener.connected = connections > 0 ? this : null;
        if (connections == 0) {
            CONNECTED_BINDINGS.remove(this);
        } else if (source instanceof Binding) {
            CONNECTED_BINDINGS.add(this);
        }
    }

    private static final class Listener implements InvalidationListener, WeakListener {
        private final WeakReference<Feed<?>> feed;
        private volatile @Nullable Feed<?> connected;

        Listener(Feed<?> feed) {
            this.feed = new WeakReference<>(feed);
        }

        @Override
        public void invalidated(Observable source) {
            Feed<?> strong = connected;
            Feed<?> target = strong != null ? strong : feed.get();
            if (target == null) {
                source.removeListener(this);
            } else {
                target.pull();
            }
        }

        @Override
        public boolean wasGarbageCollected() {
            return feed.get() == null;
        }
    }
}
