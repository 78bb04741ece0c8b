package reatom.javafx.paged;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.collections.WeakListChangeListener;

/**
 * An observable list that tells the copies that {@code Bindings.bindContent} keeps of it apart from its other listeners. A copy
 * ignores an update, so it must hear of another object in a place as a replacement.
 */
abstract class CopyableList<T> extends AbstractList<T> implements ObservableList<T> {
    private final Listeners<T> copies = new Listeners<>(this);
    private final Listeners<T> others = new Listeners<>(this);

    final void fire(ListChangeListener.Change<T> forCopies, ListChangeListener.Change<T> forOthers) {
        copies.fire(forCopies);
        others.fire(forOthers);
    }

    private Listeners<T> groupOf(ListChangeListener<?> listener) {
        return listener instanceof WeakListener && !(listener instanceof WeakListChangeListener) ? copies : others;
    }

    @Override
    public final void addListener(ListChangeListener<? super T> listener) {
        groupOf(listener).addListener(listener);
    }

    @Override
    public final void removeListener(ListChangeListener<? super T> listener) {
        groupOf(listener).removeListener(listener);
    }

    @Override
    public final void addListener(InvalidationListener listener) {
        others.addListener(listener);
    }

    @Override
    public final void removeListener(InvalidationListener listener) {
        others.removeListener(listener);
    }

    @Override
    @SuppressWarnings("unchecked") // The items are only read, as in the three methods below.
    public final boolean addAll(T... items) {
        return addAll(Arrays.asList(items));
    }

    @Override
    @SuppressWarnings("unchecked")
    public final boolean setAll(T... items) {
        return setAll(Arrays.asList(items));
    }

    @Override
    @SuppressWarnings("unchecked")
    public final boolean removeAll(T... items) {
        return removeAll(Arrays.asList(items));
    }

    @Override
    @SuppressWarnings("unchecked")
    public final boolean retainAll(T... items) {
        return retainAll(Arrays.asList(items));
    }

    @Override
    public final void remove(int from, int to) {
        removeRange(from, to);
    }

    /** JavaFX keeps listeners only in this class, whose methods for that are final. */
    private static final class Listeners<T> extends ObservableListBase<T> {
        private final List<T> list;

        Listeners(List<T> list) {
            this.list = list;
        }

        void fire(ListChangeListener.Change<T> change) {
            fireChange(change);
        }

        @Override
        public T get(int index) {
            return list.get(index);
        }

        @Override
        public int size() {
            return list.size();
        }
    }
}
