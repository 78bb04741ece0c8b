package reatom.javafx.property;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;

/** The writable property classes of JavaFX, each backed by a {@link Mirror}. */
final class WritableForms {
    private WritableForms() {}

    static final class OfObject<T extends @Nullable Object> extends ObjectProperty<T> implements Mirrored.Writable<T> {
        private final Mirror<T> mirror;

        OfObject(Atom<T> atom) {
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

        @Override
        public void set(T value) {
            mirror.set(value);
        }

        @Override
        public void take(T value) {
            mirror.write(value);
        }
    }

    static final class OfString extends StringProperty implements Mirrored.Writable<String> {
        private final Mirror<String> mirror;

        OfString(Atom<String> atom) {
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

        @Override
        public void set(String value) {
            mirror.set(value);
        }

        @Override
        public void take(String value) {
            mirror.write(value);
        }
    }

    static final class OfBoolean extends BooleanProperty implements Mirrored.Writable<Boolean> {
        private final Mirror<Boolean> mirror;

        OfBoolean(Atom<Boolean> atom) {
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

        @Override
        public void set(boolean value) {
            mirror.set(value);
        }

        @Override
        public void take(Boolean value) {
            mirror.write(Boolean.TRUE.equals(value));
        }
    }

    static final class OfInteger extends IntegerProperty implements Mirrored.Writable<Number> {
        private final Mirror<Integer> mirror;

        OfInteger(Atom<Integer> atom) {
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

        @Override
        public void set(int value) {
            mirror.set(value);
        }

        @Override
        public void take(Number value) {
            mirror.write(value == null ? 0 : value.intValue());
        }
    }

    static final class OfLong extends LongProperty implements Mirrored.Writable<Number> {
        private final Mirror<Long> mirror;

        OfLong(Atom<Long> atom) {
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

        @Override
        public void set(long value) {
            mirror.set(value);
        }

        @Override
        public void take(Number value) {
            mirror.write(value == null ? 0L : value.longValue());
        }
    }

    static final class OfDouble extends DoubleProperty implements Mirrored.Writable<Number> {
        private final Mirror<Double> mirror;

        OfDouble(Atom<Double> atom) {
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

        @Override
        public void set(double value) {
            mirror.set(value);
        }

        @Override
        public void take(Number value) {
            mirror.write(value == null ? 0.0 : value.doubleValue());
        }
    }
}
