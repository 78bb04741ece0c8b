package reatom.javafx.pane;

import javafx.animation.Interpolator;

/**
 * An easing curve from (0, 0) to (1, 1), as in CSS's {@code cubic-bezier}. A y outside 0 to 1 overshoots.
 *
 * @param x1 the first control point's x, from 0 to 1
 * @param y1 the first control point's y
 * @param x2 the second control point's x, from 0 to 1
 * @param y2 the second control point's y
 */
public record Bezier(double x1, double y1, double x2, double y2) {
    /** The straight line (0, 0, 1, 1). */
    public static final Bezier LINEAR = new Bezier(0, 0, 1, 1);

    /**
     * Checks the control points.
     *
     * @throws IllegalArgumentException if an x is outside 0 to 1, or a y is not finite
     */
    public Bezier {
        if (!(x1 >= 0 && x1 <= 1 && x2 >= 0 && x2 <= 1 && Double.isFinite(y1) && Double.isFinite(y2))) {
            throw new IllegalArgumentException("A Bezier needs each x from 0 to 1 and each y finite, but got (" + x1
                    + ", " + y1 + ", " + x2 + ", " + y2 + ")");
        }
    }

    /** Returns the progress at {@code time}, which is clamped to 0 to 1. */
    public double at(double time) {
        if (time <= 0 || time >= 1) {
            return time <= 0 ? 0 : 1;
        }
        // x rises along the curve, so bisection finds the parameter.
        double low = 0;
        double high = 1;
        while (high - low > 1e-12) {
            double middle = (low + high) / 2;
            if (cubic(x1, x2, middle) < time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return cubic(y1, y2, low);
    }

    /** Returns this curve for a JavaFX animation. Unlike {@link Interpolator#SPLINE}, it can overshoot. */
    public Interpolator interpolator() {
        return new Interpolator() {
            @Override
            protected double curve(double time) {
                return at(time);
            }
        };
    }

    private static double cubic(double first, double second, double t) {
        double rest = 1 - t;
        return 3 * rest * rest * t * first + 3 * rest * t * t * second + t * t * t;
    }
}
