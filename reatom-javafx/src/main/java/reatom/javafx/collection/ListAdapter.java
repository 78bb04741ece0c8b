package reatom.javafx.collection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import javafx.beans.Observable;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import reatom.javafx.property.AtomUpdater;

/** Reads and writes an observable list for its atom. */
final class ListAdapter<T> extends CollectionAdapter<List<T>> {
    /** Beyond this many runs, one {@code setAll} is cheaper than an event for each. */
    private static final int FEW = 32;

    private final ObservableList<T> list;

    ListAdapter(ObservableList<T> list) {
        this.list = list;
    }

    @Override
    public Observable observable() {
        return list;
    }

    @Override
    List<T> contents() {
        return list;
    }

    @Override
    List<T> copyOf(List<T> items) {
        return Collections.unmodifiableList(new ArrayList<>(items));
    }

    @Override
    Collection<?> elementsOf(List<T> items) {
        return items;
    }

    @Override
    void edit(List<T> next) {
        ListDelta<T> delta = ListDelta.between(new ArrayList<>(list), next);
        if (delta.size() > FEW || !delta.permutation().isEmpty()) {
            list.setAll(next);
            return;
        }
        for (Splices.Part<T> part : delta.removals().parts) {
            list.remove(part.from(), part.from() + part.removed().size());
        }
        for (Splices.Part<T> part : delta.arrivals().parts) {
            if (part.sameRow()) {
                list.set(part.from(), next.get(part.from()));
            } else {
                list.addAll(part.from(), next.subList(part.from(), part.to()));
            }
        }
    }

    @Override
    public List<T> merge(List<T> base, List<T> ofAtom, List<T> ofList) {
        return Collections.unmodifiableList(ListMerge.of(base, ofAtom, ofList));
    }

    @Override
    public boolean forbidsWritesByListeners() {
        return true;
    }

    /** An extractor's updates leave the list equal. */
    @Override
    public void addChangeListener(AtomUpdater updater) {
        list.addListener(new ListChangeListener<T>() {
            @Override
            public void onChanged(Change<? extends T> change) {
                boolean updated = false;
                while (change.next()) {
                    updated |= change.wasUpdated();
                }
                if (!updater.reachedChangeListeners()) {
                    list.removeListener(this);
                } else if (updated) {
                    updater.changedInPlace();
                }
            }
        });
    }
}
