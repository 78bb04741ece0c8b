package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;

/** A field for each coordinate of a point, and a pad for a 2D point with a range. */
final class PointEditor {
    private PointEditor() {}

    static Region draw2D(Atom<@Nullable Point2D> value, RangeAndStep scale, EditRow row) {
        Supplier<Point2D> point = () -> requireNonNullElse(value.get(), Point2D.ZERO);
        Region fields = fields(
                List.of("x", "y"),
                () -> new double[] {point.get().getX(), point.get().getY()},
                next -> value.set(new Point2D(next[0], next[1])),
                axis -> scale,
                row);
        if (!scale.ranged()) {
            return fields;
        }
        DragSurface pad = new DragSurface(scale, scale, false);
        Point2D center = new Point2D(scale.min() + scale.max(), scale.min() + scale.max()).multiply(0.5);
        pad.line(() -> new Point2D(scale.min(), center.getY()), () -> new Point2D(scale.max(), center.getY()));
        pad.line(() -> new Point2D(center.getX(), scale.min()), () -> new Point2D(center.getX(), scale.max()));
        pad.handle(point, value::set, row.label());
        return PaneLayouts.stack(fields, pad);
    }

    static Region draw3D(Atom<@Nullable Point3D> value, RangeAndStep scale, EditRow row) {
        return fields(
                List.of("x", "y", "z"),
                () -> {
                    Point3D point = requireNonNullElse(value.get(), Point3D.ZERO);
                    return new double[] {point.getX(), point.getY(), point.getZ()};
                },
                next -> value.set(new Point3D(next[0], next[1], next[2])),
                axis -> scale,
                row);
    }

    /** Makes a row of fields. {@code read} returns a new array each time. */
    @SuppressWarnings("NullAway") // An axis is never null, though the number of a field may be.
    static Region fields(
            List<String> axes,
            Supplier<double[]> read,
            Consumer<double[]> write,
            IntFunction<RangeAndStep> scales,
            EditRow row) {
        List<TextField> fields = IntStream.range(0, axes.size())
                .mapToObj(axis -> NumberEditor.field(
                        Reatom.<Number>writableComputed(() -> read.get()[axis], number -> {
                            double[] next = read.get();
                            next[axis] = number.doubleValue();
                            write.accept(next);
                        }),
                        Double.class,
                        scales.apply(axis),
                        row.part(axes.get(axis))))
                .toList();
        return PaneLayouts.grid(fields, fields.size());
    }
}
