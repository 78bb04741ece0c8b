package reatom.javafx.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** Edits one of JavaFX's numeric properties, which all hold a {@code Number}, as a number of the model's type. */
final class NumberAdapter<N extends Number> implements ControlAdapter<N> {
    static final String TYPES = "a Double, Integer, Long, Float or BigDecimal";
    static final Map<Class<?>, UnaryOperator<Number>> CONVERTERS = Map.of(
            Double.class, Number::doubleValue,
            Integer.class, number -> (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, toLong(number))),
            Long.class, NumberAdapter::toLong,
            Float.class, Number::floatValue,
            BigDecimal.class, NumberAdapter::toDecimal);

    private final Property<Number> property;
    private final UnaryOperator<Number> convert;

    NumberAdapter(Property<Number> property, UnaryOperator<Number> convert) {
        this.property = property;
        this.convert = convert;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"
    }) // The converter was chosen by the class of N. An object property may hold null.
    public N read() {
        Number number = property.getValue();
        return number == null ? null : (N) convert.apply(number);
    }

    /** A primitive property cannot show null, so it keeps its number. */
    @Override
    public boolean shows(@Nullable N value) {
        return value == null || value.equals(read());
    }

    @Override
    public void show(N value) {
        property.setValue(value);
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return BindingCleanup.of(cleanup -> cleanup.onChange(property, edited));
    }

    private static long toLong(Number number) {
        return number instanceof Long whole ? whole : Math.round(number.doubleValue());
    }

    /** Steps of 0.1 add up to 1.7000000000000002, so this drops the digits that a double cannot vouch for. */
    private static BigDecimal toDecimal(Number number) {
        return number instanceof Double position
                ? BigDecimal.valueOf(new BigDecimal(position, new MathContext(15)).doubleValue())
                : new BigDecimal(number.toString());
    }
}
