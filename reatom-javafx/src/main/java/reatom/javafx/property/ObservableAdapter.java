package reatom.javafx.property;

import javafx.beans.Observable;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one kind of JavaFX observable for its atom. Only {@link #accept}, {@link #same} and {@link
 * #merge} are called on other threads than the observable's own.
 *
 * @param <T> the type of the atom's value
 */
public interface ObservableAdapter<T extends @Nullable Object> {
    /** Returns the value or the collection. */
    Observable observable();

    /** Returns the value now, or an immutable copy of the contents. */
    T read();

    /** Returns whether it has visibly changed since {@link #read} gave {@code value}. It must take constant time. */
    boolean hasLeft(T value);

    /** Returns whether the atom would not change from one value to the other. */
    boolean same(T first, T second);

    /** Returns whether {@link #write} may be called. */
    boolean isWritable();

    /** Returns a written value as the atom holds it, or throws if it cannot be written. */
    T accept(T value);

    /** Writes an accepted value. */
    void write(T value);

    /** Returns the outcome of two changes from {@code base}: an earlier one of the atom, and a later one of the observable. */
    T merge(T base, T ofAtom, T ofObservable);

    /** Returns whether a write is several steps, each with its own event. */
    default boolean writesInSteps() {
        return false;
    }

    /** Returns whether a write from inside one of its own listeners would corrupt the event that the others get. */
    default boolean forbidsWritesByListeners() {
        return false;
    }

    /** Returns whether it also reports changes inside its value, as a list property does. */
    default boolean reportsContents() {
        return false;
    }

    /** Adds a change listener that calls {@link AtomUpdater#reachedChangeListeners}. */
    void addChangeListener(AtomUpdater updater);
}
