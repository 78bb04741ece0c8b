package reatom.javafx.property;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;

/** The writable property classes of JavaFX, each backed by a {@link PropertyDelegate}. */
final class WritableProperties {
    private WritableProperties() {}

    static final class WritableAtomObject<T extends @Nullable Object> extends ObjectProperty<T>
            implements AtomProperty.Writable<T> {
        private final PropertyDelegate<T> delegate;

        WritableAtomObject(Atom<T> atom) {
            delegate = new PropertyDelegate<>(atom, null);
        }

        @Override
        public PropertyDelegate<?> delegate() {
            return delegate;
        }

        @Override
        public T get() {
            return delegate.get();
        }

        @Override
        public void set(T value) {
            delegate.set(value);
        }

        @Override
        public void take(T value) {
            delegate.write(value);
        }
    }

    static final class WritableAtomString extends StringProperty implements AtomProperty.Writable<String> {
        private final PropertyDelegate<String> delegate;

        WritableAtomString(Atom<String> atom) {
            delegate = new PropertyDelegate<>(atom, null);
        }

        @Override
        public PropertyDelegate<?> delegate() {
            return delegate;
        }

        @Override
        public String get() {
            return delegate.get();
        }

        @Override
        public void set(String value) {
            delegate.set(value);
        }

        @Override
        public void take(String value) {
            delegate.write(value);
        }
    }

    static final class WritableAtomBoolean extends BooleanProperty implements AtomProperty.Writable<Boolean> {
        private final PropertyDelegate<Boolean> delegate;

        WritableAtomBoolean(Atom<Boolean> atom) {
            delegate = new PropertyDelegate<>(atom, false);
        }

        @Override
        public PropertyDelegate<?> delegate() {
            return delegate;
        }

        @Override
        public boolean get() {
            return delegate.get();
        }

        @Override
        public void set(boolean value) {
            delegate.set(value);
        }

        @Override
        public void take(Boolean value) {
            delegate.write(Boolean.TRUE.equals(value));
        }
    }

    static final class WritableAtomInteger extends IntegerProperty implements AtomProperty.Writable<Number> {
        private final PropertyDelegate<Integer> delegate;

        WritableAtomInteger(Atom<Integer> atom) {
            delegate = new PropertyDelegate<>(atom, 0);
        }

        @Override
        public PropertyDelegate<?> delegate() {
            return delegate;
        }

        @Override
        public int get() {
            return delegate.get();
        }

        @Override
        public void set(int value) {
            delegate.set(value);
        }

        @Override
        public void take(Number value) {
            delegate.write(value == null ? 0 : value.intValue());
        }
    }

    static final class WritableAtomLong extends LongProperty implements AtomProperty.Writable<Number> {
        private final PropertyDelegate<Long> delegate;

        WritableAtomLong(Atom<Long> atom) {
            delegate = new PropertyDelegate<>(atom, 0L);
        }

        @Override
        public PropertyDelegate<?> delegate() {
            return delegate;
        }

        @Override
        public long get() {
            return delegate.get();
        }

        @Override
        public void set(long value) {
            delegate.set(value);
        }

        @Override
        public void take(Number value) {
            delegate.write(value == null ? 0L : value.longValue());
        }
    }

    static final class WritableAtomDouble extends DoubleProperty implements AtomProperty.Writable<Number> {
        private final PropertyDelegate<Double> delegate;

        WritableAtomDouble(Atom<Double> atom) {
            delegate = new PropertyDelegate<>(atom, 0.0);
        }

        @Override
        public PropertyDelegate<?> delegate() {
            return delegate;
        }

        @Override
        public double get() {
            return delegate.get();
        }

        @Override
        public void set(double value) {
            delegate.set(value);
        }

        @Override
        public void take(Number value) {
            delegate.write(value == null ? 0.0 : value.doubleValue());
        }
    }
}
