package reatom.core.primitive;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A number atom, with the arithmetic of its type. */
final class NumberView<N extends Number & Comparable<N>> extends PrimitiveView<N> implements NumberAtom<N> {
    static final Arithmetic<Integer> INT =
            new Arithmetic<>(1, Math::addExact, Math::subtractExact, (min, max) -> (int) randomLong(min, max));
    static final Arithmetic<Long> LONG =
            new Arithmetic<>(1L, Math::addExact, Math::subtractExact, NumberView::randomLong);
    static final Arithmetic<Double> DOUBLE =
            new Arithmetic<>(1.0, Double::sum, (a, b) -> a - b, NumberView::randomDouble);

    private final Arithmetic<N> arithmetic;

    NumberView(N initial, Arithmetic<N> arithmetic, @Nullable String name) {
        super(initial, name);
        this.arithmetic = arithmetic;
    }

    @Override
    public void increment() {
        increment(arithmetic.one());
    }

    @Override
    public void increment(N amount) {
        update(value -> exactly(arithmetic.plus(), value, amount));
    }

    @Override
    public void decrement() {
        decrement(arithmetic.one());
    }

    @Override
    public void decrement(N amount) {
        update(value -> exactly(arithmetic.minus(), value, amount));
    }

    @Override
    public void random(N min, N max) {
        if (min.compareTo(max) > 0) {
            throw new IllegalArgumentException(name() + " cannot take a number from " + min + " up to " + max);
        }
        set(arithmetic.random().apply(min, max));
    }

    private N exactly(BinaryOperator<N> operator, N value, N amount) {
        try {
            return operator.apply(value, amount);
        } catch (ArithmeticException overflow) {
            throw new ArithmeticException(name() + " holds " + value + ", and a step of " + amount + " overflows");
        }
    }

    private static long randomLong(long min, long max) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        if (max < Long.MAX_VALUE) {
            return random.nextLong(min, max + 1);
        }
        return min > Long.MIN_VALUE ? random.nextLong(min - 1, max) + 1 : random.nextLong();
    }

    private static double randomDouble(double min, double max) {
        return ThreadLocalRandom.current().nextDouble(min, Math.nextUp(max));
    }

    record Arithmetic<N>(N one, BinaryOperator<N> plus, BinaryOperator<N> minus, BinaryOperator<N> random) {}
}
