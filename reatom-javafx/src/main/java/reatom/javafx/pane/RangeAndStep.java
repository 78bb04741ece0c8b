package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import reatom.core.number.DecimalLimits;

/** The range and step of a number. A step of NaN is none. */
record RangeAndStep(boolean ranged, double min, double max, double step) {
    static final RangeAndStep FREE = new RangeAndStep(false, 0, 0, Double.NaN);

    void check(String unit) {
        if (ranged && !(min < max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException(
                    "The range of " + unit + " must be finite and rise, but is " + min + " to " + max);
        }
        if (step <= 0 || Double.isInfinite(step)) {
            throw new IllegalArgumentException("The step of " + unit + " must be finite and positive, but is " + step);
        }
    }

    /** Returns what a key or a drag changes the number by: the step, or else a round hundredth or so of the range. */
    BigDecimal increment(boolean whole) {
        BigDecimal increment = !Double.isNaN(step)
                ? BigDecimal.valueOf(step)
                : BigDecimal.ONE.scaleByPowerOfTen(ranged ? (int) Math.floor(Math.log10(max - min)) - 2 : -1);
        return whole ? increment.max(BigDecimal.ONE) : increment;
    }

    /** Returns {@code start} moved by a number of increments. What is no number counts as 0, and an extreme one is refused. */
    BigDecimal stepped(@Nullable Number start, int steps, boolean whole) {
        BigDecimal from = requireNonNullElse(NumberTypes.toDecimal(start), BigDecimal.ZERO);
        if (!DecimalLimits.allows(from)) {
            // The sum would have a digit for each power of ten between the two.
            throw new IllegalArgumentException("The number has too many digits");
        }
        return from.add(increment(whole).multiply(BigDecimal.valueOf(steps)));
    }

    /** Returns the nearest allowed number. Decimal arithmetic keeps three steps of 0.1 at 0.3. */
    BigDecimal fit(BigDecimal number) {
        BigDecimal fitted = number;
        if (!Double.isNaN(step)) {
            fitted = round(number, BigDecimal.valueOf(min), BigDecimal.valueOf(step));
        }
        return ranged ? fitted.max(BigDecimal.valueOf(min)).min(BigDecimal.valueOf(max)) : fitted;
    }

    /** Like {@link #fit}, for the position of a drag, whose last digits mean nothing. */
    BigDecimal fitDragged(double position) {
        BigDecimal number = BigDecimal.valueOf(position);
        if (position <= min || position >= max) {
            return BigDecimal.valueOf(position <= min ? min : max);
        }
        return fit(Double.isNaN(step) ? round(number, BigDecimal.ZERO, increment(false)) : number);
    }

    private static BigDecimal round(BigDecimal number, BigDecimal origin, BigDecimal step) {
        return number.subtract(origin)
                .divide(step, 0, RoundingMode.HALF_UP)
                .multiply(step)
                .add(origin);
    }
}
