package reatom.javafx.property;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/** The read-only property classes of JavaFX, each backed by a {@link Mirror}. */
final class ReadOnlyForms {
    private ReadOnlyForms() {}

    static final class OfObject<T extends @Nullable Object> extends ReadOnlyObjectProperty<T> implements Mirrored<T> {
        private final Mirror<T> mirror;

        OfObject(ReadOnlyAtom<T> atom) {
            mirror = new Mirror<>(atom, null);
        }

        @Override
        public Mirror<?> mirror() {
            return mirror;
        }

        @Override
        public T get() {
            return mirror.get();
        }
    }

    static final class OfString extends ReadOnlyStringProperty implements Mirrored<String> {
        private final Mirror<String> mirror;

        OfString(ReadOnlyAtom<String> atom) {
            mirror = new Mirror<>(atom, null);
        }

        @Override
        public Mirror<?> mirror() {
            return mirror;
        }

        @Override
        public String get() {
            return mirror.get();
        }
    }

    static final class OfBoolean extends ReadOnlyBooleanProperty implements Mirrored<Boolean> {
        private final Mirror<Boolean> mirror;

        OfBoolean(ReadOnlyAtom<Boolean> atom) {
            mirror = new Mirror<>(atom, false);
        }

        @Override
        public Mirror<?> mirror() {
            return mirror;
        }

        @Override
        public boolean get() {
            return mirror.get();
        }
    }

    static final class OfInteger extends ReadOnlyIntegerProperty implements Mirrored<Number> {
        private final Mirror<Integer> mirror;

        OfInteger(ReadOnlyAtom<Integer> atom) {
            mirror = new Mirror<>(atom, 0);
        }

        @Override
        public Mirror<?> mirror() {
            return mirror;
        }

        @Override
        public int get() {
            return mirror.get();
        }
    }

    static final class OfLong extends ReadOnlyLongProperty implements Mirrored<Number> {
        private final Mirror<Long> mirror;

        OfLong(ReadOnlyAtom<Long> atom) {
            mirror = new Mirror<>(atom, 0L);
        }

        @Override
        public Mirror<?> mirror() {
            return mirror;
        }

        @Override
        public long get() {
            return mirror.get();
        }
    }

    static final class OfDouble extends ReadOnlyDoubleProperty implements Mirrored<Number> {
        private final Mirror<Double> mirror;

        OfDouble(ReadOnlyAtom<Double> atom) {
            mirror = new Mirror<>(atom, 0.0);
        }

        @Override
        public Mirror<?> mirror() {
            return mirror;
        }

        @Override
        public double get() {
            return mirror.get();
        }
    }
}
