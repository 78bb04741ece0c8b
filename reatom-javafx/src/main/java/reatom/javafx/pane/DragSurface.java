package reatom.javafx.pane;

import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.toAtom;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/** A surface with handles that the mouse drags and the arrow keys move. A press takes the nearest handle. */
final class DragSurface extends Pane {
    private final RangeAndStep across;
    private final RangeAndStep down;
    private final boolean yRises;
    private final ReadOnlyAtom<Bounds> bounds = toAtom(layoutBoundsProperty());
    private final List<Handle> handles = new ArrayList<>();
    private @Nullable Handle held;

    private record Handle(Circle knob, Consumer<Point2D> write) {}

    /** With {@code yRises}, y grows upwards as in a chart, and otherwise downwards as in a scene. */
    DragSurface(RangeAndStep across, RangeAndStep down, boolean yRises) {
        this.across = across;
        this.down = down;
        this.yRises = yRises;
        getStyleClass().addAll("tweak-surface", "tweak-pad");
        setOnMousePressed(handler(this::press));
        setOnMouseDragged(handler(this::drag));
    }

    void line(Supplier<Point2D> from, Supplier<Point2D> to) {
        Line line = add(styled(new Line(), "tweak-guide"));
        place(line.startXProperty(), line.startYProperty(), from);
        place(line.endXProperty(), line.endYProperty(), to);
    }

    void curve(Point2D from, Supplier<Point2D> first, Supplier<Point2D> second, Point2D to) {
        CubicCurve curve = add(styled(new CubicCurve(), "tweak-curve"));
        place(curve.startXProperty(), curve.startYProperty(), () -> from);
        place(curve.controlX1Property(), curve.controlY1Property(), first);
        place(curve.controlX2Property(), curve.controlY2Property(), second);
        place(curve.endXProperty(), curve.endYProperty(), () -> to);
    }

    void handle(Supplier<Point2D> read, Consumer<Point2D> write, String label) {
        Circle knob = add(styled(new Circle(4.5), "tweak-handle"));
        place(knob.centerXProperty(), knob.centerYProperty(), read);
        knob.setFocusTraversable(true);
        knob.setAccessibleRole(AccessibleRole.THUMB);
        knob.setAccessibleText(label);
        knob.setOnKeyPressed(handler(event -> {
            int right = ArrowKeys.right(event) * ArrowKeys.stride(event);
            int up = ArrowKeys.up(event) * ArrowKeys.stride(event);
            if (right != 0 || up != 0) {
                Point2D point = read.get();
                write.accept(
                        new Point2D(step(across, point.getX(), right), step(down, point.getY(), yRises ? up : -up)));
                event.consume();
            }
        }));
        handles.add(new Handle(knob, write));
    }

    private <N extends Node> N add(N node) {
        node.setManaged(false);
        getChildren().add(node);
        return node;
    }

    private void place(DoubleProperty x, DoubleProperty y, Supplier<Point2D> point) {
        bind(
                this,
                pad -> x,
                () -> plot().getMinX()
                        + plot().getWidth() * share(across, point.get().getX()));
        bind(
                this,
                pad -> y,
                () -> plot().getMinY()
                        + plot().getHeight() * flip(share(down, point.get().getY())));
    }

    private void press(MouseEvent event) {
        held = handles.stream()
                .filter(handle -> event.getButton() == MouseButton.PRIMARY)
                .min(Comparator.comparingDouble(handle -> Math.hypot(
                        handle.knob().getCenterX() - event.getX(), handle.knob().getCenterY() - event.getY())))
                .orElse(null);
        if (held != null) {
            held.knob().requestFocus();
            // A press on the handle itself may be meant only to focus it.
            if (event.getTarget() != held.knob()) {
                drag(event);
            }
            event.consume();
        }
    }

    private void drag(MouseEvent event) {
        if (held != null) {
            Rectangle2D plot = plot();
            double x = (event.getX() - plot.getMinX()) / plot.getWidth();
            double y = flip((event.getY() - plot.getMinY()) / plot.getHeight());
            held.write().accept(new Point2D(at(across, x), at(down, y)));
            event.consume();
        }
    }

    /** Returns the area that the ranges span. */
    private Rectangle2D plot() {
        Bounds whole = bounds.get();
        Insets insets = getInsets();
        return new Rectangle2D(
                insets.getLeft(),
                insets.getTop(),
                Math.max(1, whole.getWidth() - insets.getLeft() - insets.getRight()),
                Math.max(1, whole.getHeight() - insets.getTop() - insets.getBottom()));
    }

    private double flip(double share) {
        return yRises ? 1 - share : share;
    }

    private static double share(RangeAndStep scale, double value) {
        return Double.isNaN(value) ? 0 : Math.max(0, Math.min(1, (value - scale.min()) / (scale.max() - scale.min())));
    }

    private static double at(RangeAndStep scale, double share) {
        return scale.fitDragged(scale.min() + share * (scale.max() - scale.min()))
                .doubleValue();
    }

    private static double step(RangeAndStep scale, double value, int steps) {
        return steps == 0
                ? value
                : scale.fit(scale.stepped(value, steps, false)).doubleValue();
    }
}
