package reatom.javafx.property;

import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakListener;
import org.jspecify.annotations.Nullable;
import reatom.javafx.quirk.DerivedObservables;

/**
 * Passes an observable's changes to its atom. It reaches the atom strongly only while that is connected: an atom that nobody
 * uses can be collected, and one that is observed cannot.
 */
public final class AtomUpdater implements InvalidationListener, WeakListener {
    /** The connected listeners of {@linkplain DerivedObservables views}, which nothing else may be keeping. */
    private static final Set<AtomUpdater> OF_VIEWS = ConcurrentHashMap.newKeySet();

    private final WeakReference<AtomOfObservable<?>> atom;
    private volatile @Nullable AtomOfObservable<?> connected;
    private volatile boolean ofView;
    private int connections;

    AtomUpdater(AtomOfObservable<?> atom, Observable observable) {
        this.atom = new WeakReference<>(atom);
        this.ofView = DerivedObservables.isView(observable);
    }

    @Override
    public void invalidated(Observable observable) {
        AtomOfObservable<?> target = atom.get();
        if (target == null) {
            observable.removeListener(this);
            return;
        }
        // A property becomes a view when it is bound.
        if (ofView != DerivedObservables.isView(observable)) {
            ofView = !ofView;
            countConnections(target, 0);
        }
        target.changed();
    }

    /** Reports a change that leaves the value equal, such as an update of an item. */
    public void changedInPlace() {
        AtomOfObservable<?> target = atom.get();
        if (target != null) {
            target.changedInPlace();
        }
    }

    /** Reports that the invalidation listeners have been told. Returns false if the caller should stop listening. */
    public boolean reachedChangeListeners() {
        AtomOfObservable<?> target = atom.get();
        if (target != null) {
            target.reachedChangeListeners();
        }
        return target != null;
    }

    @Override
    public boolean wasGarbageCollected() {
        return connected == null && atom.get() == null;
    }

    synchronized void countConnections(AtomOfObservable<?> target, int change) {
        connections += change;
        connected = connections > 0 ? target : null;
        if (connections > 0 && ofView) {
            OF_VIEWS.add(this);
        } else {
            OF_VIEWS.remove(this);
        }
    }
}
