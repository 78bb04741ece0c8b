package reatom.javafx.list;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import reatom.javafx.property.ObservableAdapter;

/**
 * Reads an observable list, set or map for its atom, which holds immutable copies.
 *
 * @param <C> the type of a copy
 */
abstract class CollectionAdapter<C> implements ObservableAdapter<C> {
    /** Returns the collection itself. */
    abstract C contents();

    abstract C copyOf(C contents);

    abstract Collection<?> elementsOf(C contents);

    @Override
    public final C read() {
        return copyOf(contents());
    }

    @Override
    public final boolean hasLeft(C value) {
        return elementsOf(contents()).size() != elementsOf(value).size();
    }

    /** The order counts in sets and maps too, since it shows. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public final boolean same(C first, C second) {
        if (first == second) {
            return true;
        }
        if (elementsOf(first).size() != elementsOf(second).size()) {
            return false;
        }
        Iterator<?> others = elementsOf(second).iterator();
        for (Object element : elementsOf(first)) {
            if (!Objects.equals(element, others.next())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final boolean isWritable() {
        return true;
    }

    @Override
    public final C accept(C value) {
        return copyOf(requireNonNull(value, "The atom of an observable collection cannot hold null"));
    }

    @Override
    public final boolean writesInSteps() {
        return true;
    }
}
