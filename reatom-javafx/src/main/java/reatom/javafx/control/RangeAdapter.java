package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.function.DoubleFunction;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;

/** Edits a number that a control keeps within a range. A narrower range changes what shows, and never the model. */
final class RangeAdapter<N extends Number> implements ControlAdapter<N> {
    private static final Map<Class<?>, DoubleFunction<Number>> CONVERTERS = Map.of(
            Double.class, position -> position,
            Integer.class, position -> (int) Math.round(position),
            Long.class, Math::round,
            Float.class, position -> (float) position,
            BigDecimal.class, RangeAdapter::toDecimal);

    private final Property<Number> property;
    private final LimitChanges limitChanges;
    private final ObservableValue<Boolean> dragging;

    /** Turns a position into a number of the model's type. Null, so that nothing is written, until a value shows that. */
    private @Nullable DoubleFunction<Number> convert;

    RangeAdapter(
            Property<Number> property,
            @Nullable N sample,
            LimitChanges limitChanges,
            ObservableValue<Boolean> dragging) {
        this.dragging = dragging;
        this.property = property;
        this.limitChanges = limitChanges;
        learnType(sample);
    }

    /** Only a derived atom, such as a part of the selected row, may start with no number: it gets one with its source. */
    static <N extends Number> void requireNumber(Atom<N> atom) {
        Number sample = Reatom.<N>peek(atom);
        boolean usable = sample == null
                ? !Context.current().inspect(atom).sources().isEmpty()
                : CONVERTERS.containsKey(sample.getClass());
        if (!usable) {
            throw new IllegalArgumentException("A slider needs a Double, Integer, Long, Float or BigDecimal, but "
                    + atom.name() + " holds "
                    + (sample == null ? "null" : "a " + sample.getClass().getSimpleName()));
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The converter was chosen by the class of an N.
    public N read() {
        return (N) requireNonNull(convert).apply(property.getValue().doubleValue());
    }

    /** A thumb moves freely between whole numbers, and settles on one when it is let go. */
    @Override
    public boolean shows(@Nullable N value) {
        learnType(value);
        return (dragging.getValue() && convert != null)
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
        return BindingCleanup.of(cleanup -> {
            cleanup.onChange(property, () -> {
                if (convert != null && !limitChanges.isUnderWay()) {
                    edited.run();
                }
            });
            limitChanges.watch(released, cleanup);
            cleanup.onChange(dragging, released);
        });
    }

    /** Steps of 0.1 add up to 1.7000000000000002, so this drops the digits that a double cannot vouch for. */
    private static BigDecimal toDecimal(double position) {
        return BigDecimal.valueOf(new BigDecimal(position, new MathContext(15)).doubleValue());
    }

    private void learnType(@Nullable N sample) {
        if (convert == null && sample != null) {
            convert = CONVERTERS.get(sample.getClass());
        }
    }
}
