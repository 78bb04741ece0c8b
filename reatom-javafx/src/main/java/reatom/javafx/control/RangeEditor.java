package reatom.javafx.control;

import java.math.BigDecimal;
import java.util.function.DoubleFunction;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.Reatom;

/** Edits a number that a control keeps within a range. A narrower range changes what shows, and never the model. */
final class RangeEditor<N extends Number> implements Editor<N> {
    private final Property<Number> property;
    private final DoubleFunction<N> convert;
    private final Reshaping reshaping;
    private final ObservableValue<Boolean> dragging;

    RangeEditor(
            Property<Number> property,
            DoubleFunction<N> convert,
            Reshaping reshaping,
            ObservableValue<Boolean> dragging) {
        this.dragging = dragging;
        this.property = property;
        this.convert = convert;
        this.reshaping = reshaping;
    }

    /** Returns what turns a position into a number of the type that {@code atom} holds. */
    @SuppressWarnings("unchecked") // Each is chosen by the class of an N.
    static <N extends Number> DoubleFunction<N> converterFor(Atom<N> atom) {
        Number sample = Reatom.<N>peek(atom);
        DoubleFunction<Number> convert;
        if (sample instanceof Double) {
            convert = position -> position;
        } else if (sample instanceof Integer) {
            convert = position -> (int) Math.round(position);
        } else if (sample instanceof Long) {
            convert = Math::round;
        } else if (sample instanceof Float) {
            convert = position -> (float) position;
        } else if (sample instanceof BigDecimal) {
            convert = BigDecimal::valueOf;
        } else {
            throw new IllegalArgumentException("A slider needs a Double, Integer, Long, Float or BigDecimal, but "
                    + atom.name() + " holds "
                    + (sample == null ? "null" : "a " + sample.getClass().getSimpleName()));
        }
        return (DoubleFunction<N>) convert;
    }

    @Override
    public N read() {
        return convert.apply(property.getValue().doubleValue());
    }

    /** A thumb moves freely between whole numbers, and settles on one when it is let go. */
    @Override
    public boolean shows(@Nullable N value) {
        return dragging.getValue()
                ? read().equals(value)
                : value == null || value.doubleValue() == property.getValue().doubleValue();
    }

    @Override
    public void show(@Nullable N value) {
        if (value != null) {
            property.setValue(value);
        }
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return Undo.of(undo -> {
            undo.onChange(property, () -> {
                if (!reshaping.isUnderWay()) {
                    edited.run();
                }
            });
            reshaping.watch(released, undo);
            undo.onChange(dragging, released);
        });
    }
}
