package reatom.javafx.property;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/** The read-only property classes of JavaFX, each backed by a {@link PropertyDelegate}. */
final class ReadOnlyProperties {
    private ReadOnlyProperties() {}

    static final class ReadOnlyAtomObject<T extends @Nullable Object> extends ReadOnlyObjectProperty<T>
            implements AtomProperty<T> {
        private final PropertyDelegate<T> delegate;

        ReadOnlyAtomObject(ReadOnlyAtom<T> atom) {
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
    }

    static final class ReadOnlyAtomString extends ReadOnlyStringProperty implements AtomProperty<String> {
        private final PropertyDelegate<String> delegate;

        ReadOnlyAtomString(ReadOnlyAtom<String> atom) {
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
    }

    static final class ReadOnlyAtomBoolean extends ReadOnlyBooleanProperty implements AtomProperty<Boolean> {
        private final PropertyDelegate<Boolean> delegate;

        ReadOnlyAtomBoolean(ReadOnlyAtom<Boolean> atom) {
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
    }

    static final class ReadOnlyAtomInteger extends ReadOnlyIntegerProperty implements AtomProperty<Number> {
        private final PropertyDelegate<Integer> delegate;

        ReadOnlyAtomInteger(ReadOnlyAtom<Integer> atom) {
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
    }

    static final class ReadOnlyAtomLong extends ReadOnlyLongProperty implements AtomProperty<Number> {
        private final PropertyDelegate<Long> delegate;

        ReadOnlyAtomLong(ReadOnlyAtom<Long> atom) {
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
    }

    static final class ReadOnlyAtomDouble extends ReadOnlyDoubleProperty implements AtomProperty<Number> {
        private final PropertyDelegate<Double> delegate;

        ReadOnlyAtomDouble(ReadOnlyAtom<Double> atom) {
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
    }
}
