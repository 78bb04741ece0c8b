package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Iterator;
import reatom.javafx.property.ObservableAdapter;
import reatom.javafx.property.ValueComparison;
import reatom.javafx.quirk.DerivedObservables;

/**
 * Reads an observable list, set or map for its atom, which holds immutable copies.
 *
 * @param <C> the type of a copy
 */
abstract class CollectionAdapter<C> implements ObservableAdapter<C> {
    /** How many elements a read compares, to notice a replacement of which the atom has not been told yet. */
    private static final int COMPARED = 32;

    /** Returns the collection itself. */
    abstract C contents();

    abstract C copyOf(C contents);

    abstract Collection<?> elementsOf(C contents);

    /** Gives the collection these contents. */
    abstract void edit(C next);

    @Override
    public final C read() {
        return copyOf(contents());
    }

    @Override
    public final boolean hasLeft(C value) {
        if (elementsOf(contents()).size() != elementsOf(value).size()) {
            return true;
        }
        // Elements that are made anew at each read have not changed by that.
        return DerivedObservables.isPlainCollection(observable())
                && !startAlike(contents(), value, COMPARED)
                && startAlike(contents(), contents(), COMPARED);
    }

    /** The order counts in sets and maps too, since it shows. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public final boolean same(C first, C second) {
        int size = elementsOf(first).size();
        return first == second || (size == elementsOf(second).size() && startAlike(first, second, size));
    }

    private boolean startAlike(C first, C second, int count) {
        Iterator<?> ones = elementsOf(first).iterator();
        Iterator<?> others = elementsOf(second).iterator();
        for (int i = 0; i < count && ones.hasNext(); i++) {
            if (!ValueComparison.same(ones.next(), others.next())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final void write(C next) {
        try {
            edit(next);
        } catch (UnsupportedOperationException refused) {
            throw new UnsupportedOperationException(
                    "A " + observable().getClass().getSimpleName()
                            + " refused the write of its atom: edit the collection that it is a view of",
                    refused);
        }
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
