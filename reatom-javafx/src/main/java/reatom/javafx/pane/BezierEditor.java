package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;

/** A curve with a handle for each control point, above a field for each coordinate. */
final class BezierEditor {
    private static final RangeAndStep X = new RangeAndStep(true, 0, 1, Double.NaN);
    private static final RangeAndStep Y = new RangeAndStep(true, -0.6, 1.6, Double.NaN);
    private static final Point2D END = new Point2D(1, 1);

    private BezierEditor() {}

    static Region draw(Atom<@Nullable Bezier> value, EditRow row) {
        Supplier<Bezier> curve = () -> requireNonNullElse(value.get(), Bezier.LINEAR);
        Supplier<Point2D> first =
                () -> new Point2D(curve.get().x1(), curve.get().y1());
        Supplier<Point2D> second =
                () -> new Point2D(curve.get().x2(), curve.get().y2());
        BiConsumer<Point2D, Point2D> write = (a, b) -> value.set(new Bezier(a.getX(), a.getY(), b.getX(), b.getY()));

        DragSurface pad = styled(new DragSurface(X, Y, true), "tweak-bezier");
        pad.line(() -> Point2D.ZERO, () -> new Point2D(1, 0));
        pad.line(() -> new Point2D(0, 1), () -> END);
        pad.line(() -> Point2D.ZERO, first);
        pad.line(() -> END, second);
        pad.curve(Point2D.ZERO, first, second, END);
        pad.handle(first, point -> write.accept(point, second.get()), row.label() + " first point");
        pad.handle(second, point -> write.accept(first.get(), point), row.label() + " second point");

        Region fields = PointEditor.fields(
                List.of("x1", "y1", "x2", "y2"),
                () -> {
                    Bezier now = curve.get();
                    return new double[] {now.x1(), now.y1(), now.x2(), now.y2()};
                },
                next -> value.set(new Bezier(next[0], next[1], next[2], next[3])),
                axis -> axis % 2 == 0 ? X : Y,
                row);
        return PaneLayouts.stack(pad, fields);
    }
}
