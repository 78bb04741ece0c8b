package reatom.javafx.collection;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import javafx.event.EventTarget;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.collection.TrieSet;
import reatom.core.primitive.SetChange;
import reatom.javafx.quirk.ListenerKind;

/** A read-only observable set of an atom's elements. An edit of a set atom costs its own size, and any other value O(n). */
final class AtomSet<T> extends AbstractSet<T> implements ObservableSet<T> {
    final CollectionSubscription<Set<T>, SetChangeListener<? super T>> subscription;
    private final Set<T> elements = new LinkedHashSet<>();
    private @Nullable Set<T> shown;

    AtomSet(@Nullable EventTarget owner, ReadOnlyAtom<? extends Set<T>> atom) {
        subscription = new CollectionSubscription<>(atom, this::show);
        if (owner != null) {
            subscription.ownBy(owner);
        }
    }

    private void show(@Nullable Set<T> value) {
        // Any other set may have changed since it was shown.
        SetChange<T> change =
                SetChange.between(shown instanceof TrieSet ? shown : elements, value == null ? Set.of() : value);
        shown = value;
        for (T element : change.removed()) {
            subscription.step(() -> tellIf(elements.remove(element), element, false));
        }
        for (T element : change.added()) {
            subscription.step(() -> tellIf(elements.add(element), element, true));
        }
    }

    private void tellIf(boolean changed, T element, boolean added) {
        if (!changed) {
            return;
        }
        SetChangeListener.Change<T> change = new SetChangeListener.Change<>(this) {
            @Override
            public boolean wasAdded() {
                return added;
            }

            @Override
            public boolean wasRemoved() {
                return !added;
            }

            @Override
            public @Nullable T getElementAdded() {
                return added ? element : null;
            }

            @Override
            public @Nullable T getElementRemoved() {
                return added ? null : element;
            }
        };
        subscription.tell(this, (listener, kind) -> listener.onChanged(change));
    }

    private Set<T> current() {
        subscription.beforeRead();
        return Collections.unmodifiableSet(elements);
    }

    @Override
    public Iterator<T> iterator() {
        return current().iterator();
    }

    @Override
    public int size() {
        return current().size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return current().contains(element);
    }

    @Override
    public void addListener(SetChangeListener<? super T> listener) {
        subscription.add(listener, listener, ListenerKind.PLAIN);
    }

    @Override
    public void removeListener(SetChangeListener<? super T> listener) {
        subscription.remove(listener, true);
    }

    @Override
    public void addListener(InvalidationListener listener) {
        subscription.add(listener, null, ListenerKind.PLAIN);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        subscription.remove(listener, false);
    }
}
