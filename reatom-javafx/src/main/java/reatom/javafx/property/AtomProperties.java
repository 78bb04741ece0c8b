package reatom.javafx.property;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;

/** Gives each atom one property per context and form. It takes no lock, so a static field may ask. */
public final class AtomProperties {
    /** A property has state only while it has listeners or is bound, and then its atom holds it. */
    private static final WeakCache FORMS = new WeakCache();

    private AtomProperties() {}

    /** Returns the object form. */
    @SuppressWarnings("unchecked")
    public static <T extends @Nullable Object> ObjectProperty<T> ofObject(Atom<T> atom) {
        return cached(
                atom,
                WritableProperties.WritableAtomObject.class,
                () -> new WritableProperties.WritableAtomObject<T>(atom));
    }

    /** Returns the read-only object form. */
    @SuppressWarnings("unchecked")
    public static <T extends @Nullable Object> ReadOnlyObjectProperty<T> ofObject(ReadOnlyAtom<T> atom) {
        return cached(
                atom,
                ReadOnlyProperties.ReadOnlyAtomObject.class,
                () -> new ReadOnlyProperties.ReadOnlyAtomObject<T>(atom));
    }

    /** Returns the String form. */
    public static StringProperty ofString(Atom<String> atom) {
        return cached(
                atom,
                WritableProperties.WritableAtomString.class,
                () -> new WritableProperties.WritableAtomString(atom));
    }

    /** Returns the read-only String form. */
    public static ReadOnlyStringProperty ofString(ReadOnlyAtom<String> atom) {
        return cached(
                atom,
                ReadOnlyProperties.ReadOnlyAtomString.class,
                () -> new ReadOnlyProperties.ReadOnlyAtomString(atom));
    }

    /** Returns the Boolean form. */
    public static BooleanProperty ofBoolean(Atom<Boolean> atom) {
        return cached(
                atom,
                WritableProperties.WritableAtomBoolean.class,
                () -> new WritableProperties.WritableAtomBoolean(atom));
    }

    /** Returns the read-only Boolean form. */
    public static ReadOnlyBooleanProperty ofBoolean(ReadOnlyAtom<Boolean> atom) {
        return cached(
                atom,
                ReadOnlyProperties.ReadOnlyAtomBoolean.class,
                () -> new ReadOnlyProperties.ReadOnlyAtomBoolean(atom));
    }

    /** Returns the Integer form. */
    public static IntegerProperty ofInteger(Atom<Integer> atom) {
        return cached(
                atom,
                WritableProperties.WritableAtomInteger.class,
                () -> new WritableProperties.WritableAtomInteger(atom));
    }

    /** Returns the read-only Integer form. */
    public static ReadOnlyIntegerProperty ofInteger(ReadOnlyAtom<Integer> atom) {
        return cached(
                atom,
                ReadOnlyProperties.ReadOnlyAtomInteger.class,
                () -> new ReadOnlyProperties.ReadOnlyAtomInteger(atom));
    }

    /** Returns the Long form. */
    public static LongProperty ofLong(Atom<Long> atom) {
        return cached(
                atom, WritableProperties.WritableAtomLong.class, () -> new WritableProperties.WritableAtomLong(atom));
    }

    /** Returns the read-only Long form. */
    public static ReadOnlyLongProperty ofLong(ReadOnlyAtom<Long> atom) {
        return cached(
                atom, ReadOnlyProperties.ReadOnlyAtomLong.class, () -> new ReadOnlyProperties.ReadOnlyAtomLong(atom));
    }

    /** Returns the Double form. */
    public static DoubleProperty ofDouble(Atom<Double> atom) {
        return cached(
                atom,
                WritableProperties.WritableAtomDouble.class,
                () -> new WritableProperties.WritableAtomDouble(atom));
    }

    /** Returns the read-only Double form. */
    public static ReadOnlyDoubleProperty ofDouble(ReadOnlyAtom<Double> atom) {
        return cached(
                atom,
                ReadOnlyProperties.ReadOnlyAtomDouble.class,
                () -> new ReadOnlyProperties.ReadOnlyAtomDouble(atom));
    }

    private static <P> P cached(Unit atom, Class<P> form, Supplier<P> create) {
        return FORMS.get(create, requireNonNull(atom, "atom").origin(), Context.current(), form);
    }
}
