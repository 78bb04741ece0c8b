package reatom.javafx.property;

import javafx.beans.WeakListener;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableBooleanValue;
import javafx.beans.value.WritableDoubleValue;
import javafx.beans.value.WritableFloatValue;
import javafx.beans.value.WritableIntegerValue;
import javafx.beans.value.WritableLongValue;
import org.jspecify.annotations.Nullable;
import reatom.javafx.quirk.DerivedObservables;

/** Reads and writes a property, or reads any other JavaFX value. */
record ValueAdapter<T extends @Nullable Object>(ObservableValue<T> observable) implements ObservableAdapter<T> {

    @Override
    public T read() {
        return observable.getValue();
    }

    /** A value that is made anew at each read has not changed by that. */
    @Override
    public boolean hasLeft(T value) {
        T now = read();
        return !same(now, value) && same(now, read());
    }

    @Override
    public boolean same(T first, T second) {
        return ValueComparison.same(first, second);
    }

    @Override
    public boolean isWritable() {
        return observable instanceof Property;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // A primitive property's T is Number or Boolean.
    public T accept(T value) {
        Property<T> property = (Property<T>) observable;
        if (property.isBound()) {
            throw new IllegalStateException(
                    "The property '" + property.getName() + "' is bound, so its atom cannot be written");
        }
        return (T) asStored(value);
    }

    private @Nullable Object asStored(@Nullable Object value) {
        Number number = value instanceof Number given ? given : 0;
        if (observable instanceof WritableIntegerValue) {
            return number.intValue();
        } else if (observable instanceof WritableLongValue) {
            return number.longValue();
        } else if (observable instanceof WritableFloatValue) {
            return number.floatValue();
        } else if (observable instanceof WritableDoubleValue) {
            return number.doubleValue();
        } else if (observable instanceof WritableBooleanValue) {
            return Boolean.TRUE.equals(value);
        }
        return value;
    }

    @Override
    public void write(T value) {
        ((Property<T>) observable).setValue(value);
    }

    @Override
    public T merge(T base, T ofAtom, T ofObservable) {
        return ofObservable;
    }

    @Override
    public void addChangeListener(AtomUpdater updater) {
        observable.addListener(new WeakRelay<T>(updater));
    }

    /** JavaFX drops a weak listener that is spent, also if the value never changes. */
    private record WeakRelay<T extends @Nullable Object>(AtomUpdater updater)
            implements ChangeListener<T>, WeakListener {
        @Override
        public void changed(ObservableValue<? extends T> value, T before, T now) {
            if (!updater.reachedChangeListeners()) {
                value.removeListener(this);
            }
        }

        @Override
        public boolean wasGarbageCollected() {
            return updater.wasGarbageCollected();
        }
    }

    @Override
    public boolean reportsContents() {
        return DerivedObservables.isCollection(observable);
    }
}
