package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;

/** Edits a number that a control keeps within a range. A narrower range changes what shows, and never the model. */
final class RangeAdapter<N extends Number> implements ControlAdapter<N> {
    private final Property<Number> property;
    private final LimitChanges limitChanges;
    private final ObservableValue<Boolean> dragging;

    /** Turns a position into a number of the model's type. Null, so that nothing is written, until a value shows that. */
    private @Nullable UnaryOperator<Number> convert;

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
                : NumberAdapter.CONVERTERS.containsKey(sample.getClass());
        if (!usable) {
            throw new IllegalArgumentException("A slider needs " + NumberAdapter.TYPES + ", but "
                    + atom.name() + " holds "
                    + (sample == null ? "null" : "a " + sample.getClass().getSimpleName()));
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The converter was chosen by the class of an N.
    public N read() {
        return (N) requireNonNull(convert).apply(property.getValue());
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

    private void learnType(@Nullable N sample) {
        if (convert == null && sample != null) {
            convert = NumberAdapter.CONVERTERS.get(sample.getClass());
        }
    }
}
