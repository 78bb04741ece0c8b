package reatom.javafx.property;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.Wiring;
import reatom.core.graph.Effect;
import reatom.javafx.lifetime.Contexts;

/**
 * The listeners of one property. Each has a subscription of its own, so it sees an unbroken chain of values whatever the
 * others write, and one that opens a modal dialog holds up no other. As in JavaFX, invalidation listeners are told first.
 */
final class PropertyListeners<T extends @Nullable Object> {
    private final PropertyDelegate<T> delegate;

    /** Guarded by itself. The context is never entered while it is held. */
    private final List<Registration> entries = new ArrayList<>();

    /** Counts reads. As in JavaFX, an invalidation listener is told again only after the value was read. */
    private long reads;

    /** The newest value that the listeners heard of, or that a read gave out ahead of them. */
    private @Nullable T known;

    private boolean observed;

    /** The subscription whose listener was told last. */
    private @Nullable Disposable lastTold;

    /** Whether that listener is still running, and {@link #known} is what its subscription read. */
    private boolean telling;

    PropertyListeners(PropertyDelegate<T> delegate) {
        this.delegate = delegate;
    }

    void add(Observable property, InvalidationListener listener) {
        add(new InvalidationRegistration(property, listener));
    }

    <V extends @Nullable Object> void add(ObservableValue<V> property, ChangeListener<? super V> listener) {
        add(new ChangeRegistration<V>(property, listener));
    }

    void remove(InvalidationListener listener) {
        remove(listener, true);
    }

    void remove(ChangeListener<?> listener) {
        remove(listener, false);
    }

    /**
     * Returns the value if a listener has just been told of it, and counts that as a read. A stock binding reads right then, and
     * this spares it the way through the context. Otherwise returns null.
     */
    @Nullable
    T readWhileTelling() {
        if (telling && lastTold instanceof Effect effect && effect.isUpToDate()) {
            reads++;
            return known;
        }
        return null;
    }

    /** A batch may take back a value that was read inside it. No subscriber hears of that, but the reader has to. */
    void wasRead(T value) {
        reads++;
        if (observed && value != known && delegate.context.isHeldByCurrentThread()) {
            known = value;
            telling = false;
            delegate.context.run(() -> checkAfterBatch(value));
        }
    }

    /** A rollback drops what was dispatched, and is the likeliest way for the value to be taken back. */
    private void checkAfterBatch(T value) {
        Wiring.dispatch(() -> invalidateUnless(value));
        Wiring.onRollback(() -> checkAfterBatch(value));
    }

    private void invalidateUnless(T expected) {
        known = delegate.seen(delegate.atom.get());
        if (!Objects.equals(known, expected)) {
            List<Registration> all;
            synchronized (entries) {
                all = List.copyOf(entries);
            }
            all.forEach(Registration::tell);
        }
    }

    private void add(Registration entry) {
        Contexts.run(delegate.context, () -> {
            entry.subscription = delegate.atom.subscribe(entry);
            entry.start();
            synchronized (entries) {
                entries.add(entry);
                observed = true;
            }
        });
    }

    private void remove(Object listener, boolean invalidation) {
        requireNonNull(listener, "listener");
        Registration found = null;
        synchronized (entries) {
            for (int i = 0; found == null && i < entries.size(); i++) {
                Registration entry = entries.get(i);
                if (entry.invalidation == invalidation && listener.equals(entry.listener)) {
                    found = entries.remove(i);
                }
            }
            observed = !entries.isEmpty();
        }
        if (found != null) {
            found.removed = true;
            requireNonNull(found.subscription).dispose();
        }
    }

    private abstract class Registration implements Consumer<T> {
        final Object listener;
        final boolean invalidation;

        /** Null during the subscription's first run, which reports no change. */
        @Nullable
        Disposable subscription;

        volatile boolean removed;

        Registration(Object listener, boolean invalidation) {
            this.listener = requireNonNull(listener, "listener");
            this.invalidation = invalidation;
        }

        void start() {}

        abstract void tell();

        @Override
        public final void accept(T value) {
            known = delegate.seen(value);
            if (subscription == null) {
                return;
            }
            if (listener instanceof WeakListener weak && weak.wasGarbageCollected()) {
                remove(listener, invalidation);
            } else {
                // To test a reference is cheaper than the collector's barrier on storing it.
                if (lastTold != subscription) {
                    lastTold = subscription;
                }
                telling = true;
                try {
                    tell();
                } finally {
                    telling = false;
                }
            }
        }
    }

    private final class InvalidationRegistration extends Registration {
        private final Observable property;
        private final InvalidationListener target;
        private long toldAt = -1;

        InvalidationRegistration(Observable property, InvalidationListener target) {
            super(target, true);
            this.property = property;
            this.target = target;
        }

        @Override
        void tell() {
            if (toldAt != reads) {
                toldAt = reads;
                target.invalidated(property);
            }
        }
    }

    private final class ChangeRegistration<V extends @Nullable Object> extends Registration {
        private final ObservableValue<V> property;
        private final ChangeListener<? super V> target;
        private @Nullable V last;
        private boolean delivering;

        /** Whether a change came while the listener waited in a modal dialog. It is told when it returns. */
        private boolean due;

        ChangeRegistration(ObservableValue<V> property, ChangeListener<? super V> target) {
            super(target, false);
            this.property = property;
            this.target = target;
        }

        @Override
        void start() {
            last = property.getValue();
        }

        /** Waits a round of effects, in which the invalidation listeners of all properties mark their bindings. */
        @Override
        void tell() {
            Wiring.dispatch(this::deliver);
        }

        private void deliver() {
            due = delivering;
            if (due) {
                return;
            }
            delivering = true;
            try {
                if (!removed) {
                    V previous = last;
                    last = property.getValue();
                    if (!Objects.equals(previous, last)) {
                        target.changed(property, previous, last);
                    }
                }
            } finally {
                delivering = false;
                if (due) {
                    Wiring.dispatch(this::deliver);
                }
            }
        }
    }
}
