package reatom.javafx.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.beans.property.Property;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.chart.AreaChart;
import javafx.scene.chart.Axis;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.Chart;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.PieChart;
import javafx.scene.chart.StackedAreaChart;
import javafx.scene.chart.StackedBarChart;
import javafx.scene.chart.XYChart;
import org.jspecify.annotations.Nullable;

/**
 * Edits the series of a chart, or the data of a series or a pie. Additions and new values are animated if the chart is.
 * Removals are not: what a chart is still fading out gets in the way of later edits, which then throw or leave wrong points.
 */
final class ChartListEditor<E> extends ListEditor<E> {
    /** Marks the node that an application gave a point. */
    private static final Object OWN_NODE = new Object();

    private final Object owner;

    ChartListEditor(Object owner, ObservableList<E> list) {
        super(list);
        this.owner = owner;
    }

    @Override
    void rendered(E element) {
        if (element instanceof XYChart.Data<?, ?> point && point.getNode() != null && !list.contains(element)) {
            point.getNode().getProperties().put(OWN_NODE, true);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // Both are of one list.
    boolean absorb(E shown, E next) {
        return shown instanceof XYChart.Data<?, ?>
                && absorb((XYChart.Data<Object, Object>) shown, (XYChart.Data<Object, Object>) next);
    }

    private boolean absorb(XYChart.Data<Object, Object> shown, XYChart.Data<Object, Object> next) {
        Node node = shown.getNode();
        if (next.getNode() != null
                || (node != null && node.getProperties().containsKey(OWN_NODE))
                || isBound(shown)
                || isBound(next)
                || !canGlide(shown.getXValue(), next.getXValue())
                || !canGlide(shown.getYValue(), next.getYValue())) {
            return false;
        }
        shown.setXValue(next.getXValue());
        shown.setYValue(next.getYValue());
        shown.setExtraValue(next.getExtraValue());
        // For a row that waits for the node, to give it a tooltip or a style.
        next.setNode(node);
        return true;
    }

    private static boolean isBound(XYChart.Data<?, ?> point) {
        return point.XValueProperty().isBound()
                || point.YValueProperty().isBound()
                || point.extraValueProperty().isBound();
    }

    /** A chart files its bars under their categories, and may miss that one crosses zero. */
    private boolean canGlide(@Nullable Object from, @Nullable Object to) {
        if (from instanceof Number first && to instanceof Number second) {
            return !hasBars() || Math.signum(first.doubleValue()) == Math.signum(second.doubleValue());
        }
        return Objects.equals(from, to);
    }

    private boolean hasBars() {
        return chart() instanceof BarChart || chart() instanceof StackedBarChart;
    }

    @Override
    boolean carriesState() {
        return true;
    }

    @Override
    void add(int index, List<E> elements) {
        enter(index, elements, list.isEmpty() ? null : list.get(Math.max(0, index - 1)), false);
    }

    @Override
    void replace(int index, E element) {
        E old = list.get(index);
        remove(index, index + 1);
        enter(index, List.of(element), old, true);
    }

    /**
     * The animations that add a slice, a bar or a point of a line end by restoring what was true when they began. So those
     * enter at once, flat or at the values of {@code origin}, and then move to their own.
     */
    @SuppressWarnings("unchecked") // All are of one list.
    private void enter(int index, List<E> elements, @Nullable E origin, boolean replacing) {
        Chart chart = chart();
        boolean hasLines =
                chart instanceof LineChart || chart instanceof AreaChart || chart instanceof StackedAreaChart;
        if (chart == null
                || !chart.getAnimated()
                || elements.get(0) instanceof XYChart.Series
                || !(hasLines || hasBars() || chart instanceof PieChart)) {
            list.addAll(index, elements);
            return;
        }
        List<Runnable> moves = new ArrayList<>();
        for (E element : elements) {
            if (element instanceof PieChart.Data slice && slice.getPieValue() >= 0) {
                double from = replacing && origin instanceof PieChart.Data old ? Math.abs(old.getPieValue()) : 0;
                start(slice.pieValueProperty(), from, moves);
            } else if (element instanceof XYChart.Data<?, ?> bar && hasBars()) {
                Property<Object> length = (Property<Object>)
                        (bar.getXValue() instanceof Number ? bar.XValueProperty() : bar.YValueProperty());
                if (length.getValue() instanceof Number number) {
                    start(length, number.doubleValue() / 1_000, moves);
                }
            } else if (element instanceof XYChart.Data<?, ?> point && origin instanceof XYChart.Data<?, ?> from) {
                start((Property<Object>) point.XValueProperty(), from.getXValue(), moves);
                start((Property<Object>) point.YValueProperty(), from.getYValue(), moves);
            }
        }
        atOnce(() -> list.addAll(index, elements));
        moves.forEach(Runnable::run);
    }

    private <V> void start(Property<V> property, V from, List<Runnable> moves) {
        V value = property.getValue();
        if (!property.isBound() && canGlide(from, value)) {
            property.setValue(from);
            moves.add(() -> property.setValue(value));
        }
    }

    @Override
    void remove(int from, int to) {
        atOnce(() -> list.remove(from, to));
    }

    @Override
    void removeAll(Set<E> gone) {
        atOnce(() -> list.removeAll(gone));
    }

    /** A series draws a permutation of its points backwards. */
    @Override
    void reorder(List<E> ordered) {
        atOnce(() -> {
            list.clear();
            list.addAll(ordered);
        });
    }

    private @Nullable Chart chart() {
        return owner instanceof XYChart.Series<?, ?> series
                ? series.getChart()
                : owner instanceof Chart chart ? chart : null;
    }

    private void atOnce(Runnable edit) {
        Chart chart = chart();
        List<Axis<?>> axes = chart instanceof XYChart<?, ?> xy ? List.of(xy.getXAxis(), xy.getYAxis()) : List.of();
        for (Axis<?> axis : axes) {
            if (axis instanceof CategoryAxis categories && axis.isAutoRanging()) {
                // It would keep its categories in the order in which it first saw them.
                categories.invalidateRange(List.of());
            }
        }
        if (chart == null || !chart.getAnimated() || chart.animatedProperty().isBound()) {
            edit.run();
            return;
        }
        // A chart hands its flag on to its axes. A category axis that animates leaves its labels at their old places.
        List<Axis<?>> still = axes.stream()
                .filter(axis -> !axis.getAnimated() || axis instanceof CategoryAxis)
                .toList();
        chart.setAnimated(false);
        try {
            edit.run();
        } finally {
            chart.setAnimated(true);
            still.forEach(axis -> axis.setAnimated(false));
        }
    }
}
