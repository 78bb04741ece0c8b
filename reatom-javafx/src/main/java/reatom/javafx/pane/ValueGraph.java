package reatom.javafx.pane;

import static reatom.core.Reatom.effect;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.whileShowing;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/** A line through the last values of a number, the newest on the right. */
final class ValueGraph extends Region {
    private static final int LENGTH = 64;

    private final Polyline line = styled(new Polyline(), "tweak-curve");
    private final Polygon area = styled(new Polygon(), "tweak-area");
    private final Label reading = styled(new Label(), "tweak-reading");
    private final List<Double> values = new ArrayList<>();
    private final RangeAndStep scale;

    ValueGraph(ReadOnlyAtom<?> source, RangeAndStep scale, Supplier<String> text, String name) {
        this.scale = scale;
        getStyleClass().addAll("tweak-surface", "tweak-graph");
        line.setManaged(false);
        area.setManaged(false);
        getChildren().addAll(area, line, reading);
        bind(reading, Label::textProperty, text);
        Object value = valueOf(source);
        if (value != null && !(value instanceof Number)) {
            throw new IllegalArgumentException("graph needs a number, but " + name + " holds a "
                    + value.getClass().getSimpleName());
        }
        whileShowing(this, () -> effect(() -> add(valueOf(source))));
    }

    /** An error leaves no point: the reading shows it. */
    private static @Nullable Object valueOf(ReadOnlyAtom<?> source) {
        try {
            return source.get();
        } catch (RuntimeException error) {
            return null;
        }
    }

    private void add(@Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            values.add(number.doubleValue());
            if (values.size() > LENGTH) {
                values.remove(0);
            }
            plot();
        }
    }

    @Override
    protected void layoutChildren() {
        reading.resizeRelocate(0, 0, Math.min(getWidth(), reading.prefWidth(-1)), reading.prefHeight(-1));
        plot();
    }

    private void plot() {
        if (values.isEmpty()) {
            return;
        }
        double min = scale.ranged() ? scale.min() : Collections.min(values);
        double max = scale.ranged() ? scale.max() : Collections.max(values);
        double left = snappedLeftInset();
        double width = getWidth() - left - snappedRightInset();
        double bottom = getHeight() - snappedBottomInset();
        double height = bottom - snappedTopInset();
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            double level = max > min ? (values.get(i) - min) / (max - min) : 0.5;
            points.add(left + width * (LENGTH - values.size() + i) / (LENGTH - 1));
            points.add(bottom - height * Math.max(0, Math.min(1, level)));
        }
        line.getPoints().setAll(points);
        points.addAll(List.of(left + width, bottom, points.get(0), bottom));
        area.getPoints().setAll(points);
    }
}
