package reatom.javafx.collection;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javafx.beans.Observable;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import reatom.javafx.property.AtomUpdater;
import reatom.javafx.property.ValueComparison;

/** Reads and writes an observable set for its atom. */
final class SetAdapter<T> extends CollectionAdapter<Set<T>> {
    private final ObservableSet<T> set;

    SetAdapter(ObservableSet<T> set) {
        this.set = set;
    }

    @Override
    public Observable observable() {
        return set;
    }

    @Override
    Set<T> contents() {
        return set;
    }

    @Override
    Set<T> copyOf(Set<T> elements) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(elements));
    }

    @Override
    Collection<?> elementsOf(Set<T> elements) {
        return elements;
    }

    /** Iterates over a copy, since a listener may edit the set. */
    @Override
    void edit(Set<T> next) {
        Map<T, T> wanted = new HashMap<>();
        next.forEach(element -> wanted.put(element, element));
        read().stream()
                .filter(element -> !next.contains(element) || !ValueComparison.same(element, wanted.get(element)))
                .forEach(set::remove);
        set.addAll(next);
    }

    @Override
    public void addChangeListener(AtomUpdater updater) {
        set.addListener(new SetChangeListener<T>() {
            @Override
            public void onChanged(Change<? extends T> change) {
                if (!updater.reachedChangeListeners()) {
                    set.removeListener(this);
                }
            }
        });
    }

    @Override
    public Set<T> merge(Set<T> base, Set<T> ofAtom, Set<T> ofSet) {
        Set<T> merged = new LinkedHashSet<>(ofAtom);
        merged.removeIf(element -> base.contains(element) && !ofSet.contains(element));
        ofSet.stream().filter(element -> !base.contains(element)).forEach(merged::add);
        return Collections.unmodifiableSet(merged);
    }
}
