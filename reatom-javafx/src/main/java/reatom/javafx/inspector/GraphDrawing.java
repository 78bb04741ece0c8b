package reatom.javafx.inspector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.paint.Paint;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Shape;
import org.jspecify.annotations.Nullable;
import reatom.core.debug.model.DependencyDiagram;
import reatom.core.debug.model.DependencyDiagram.Arrow;
import reatom.core.debug.model.DependencyDiagram.Box;
import reatom.core.debug.model.UnitHandle;

/** Draws a dependency diagram in columns. Its boxes are buttons, so they follow the theme and the keyboard. */
final class GraphDrawing {
    private static final double WIDTH = 160;
    private static final double HEIGHT = 46;
    private static final double COLUMN = WIDTH + 44;
    private static final double ROW = HEIGHT + 10;
    private static final double TIP = 7;

    final Group root = new Group();

    private final ObservableValue<Paint> ink;
    private final Consumer<UnitHandle> onChoose;
    private final List<Button> buttons = new ArrayList<>();
    private DependencyDiagram drawn = new DependencyDiagram(List.of(), List.of());

    GraphDrawing(ObservableValue<Paint> ink, Consumer<UnitHandle> onChoose) {
        this.ink = ink;
        this.onChoose = onChoose;
        root.setId("graph");
    }

    /** While only values change the buttons stay, so that a click is not lost. */
    void draw(DependencyDiagram graph) {
        if (!shapeOf(graph).equals(shapeOf(drawn))) {
            build(graph);
        }
        drawn = graph;
        for (int i = 0; i < buttons.size(); i++) {
            Box box = graph.boxes().get(i);
            buttons.get(i).setText(shorten(box.title()) + "\n" + shorten(box.detail()));
            buttons.get(i).getTooltip().setText(box.title() + "\n" + box.detail());
        }
    }

    /** Returns where the chosen unit stands, from 0 at the left to 1 at the right. */
    double centreAcross() {
        var columns = drawn.boxes().stream().mapToInt(Box::column).summaryStatistics();
        return columns.getMax() > columns.getMin()
                ? -columns.getMin() / (double) (columns.getMax() - columns.getMin())
                : 0;
    }

    private static List<Object> shapeOf(DependencyDiagram graph) {
        return List.of(
                graph.arrows(),
                graph.boxes().stream()
                        .map(box -> new Box(box.unit(), "", "", box.column()))
                        .toList());
    }

    private static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= 20
                ? text
                : text.substring(0, text.offsetByCodePoints(0, 18)) + "...";
    }

    private void build(DependencyDiagram graph) {
        Map<Integer, Long> heights =
                graph.boxes().stream().collect(Collectors.groupingBy(Box::column, Collectors.counting()));
        Map<Integer, Integer> rows = new HashMap<>();
        buttons.clear();
        for (Box box : graph.boxes()) {
            int row = rows.merge(box.column(), 1, Integer::sum);
            Button button = button(box.unit(), buttons.isEmpty());
            button.setLayoutX(box.column() * COLUMN);
            button.setLayoutY((row - heights.getOrDefault(box.column(), 0L) / 2.0) * ROW);
            buttons.add(button);
        }
        Group arrows = new Group();
        arrows.setOpacity(0.55);
        graph.arrows().forEach(arrow -> arrows.getChildren().addAll(shapesOf(arrow)));
        root.getChildren().setAll(arrows);
        root.getChildren().addAll(buttons);
    }

    private Button button(@Nullable UnitHandle unit, boolean chosen) {
        Button button = new Button();
        button.setMnemonicParsing(false);
        button.setTooltip(new Tooltip());
        button.setMinSize(WIDTH, HEIGHT);
        button.setMaxSize(WIDTH, HEIGHT);
        button.setStyle("-fx-font-size: 12px; -fx-text-alignment: center; -fx-padding: 2 4;"
                + (unit == null ? "-fx-background-radius: 23; -fx-font-style: italic;" : ""));
        // The look of the default button, without its hold on the Enter key.
        button.pseudoClassStateChanged(PseudoClass.getPseudoClass("default"), chosen);
        button.setFocusTraversable(unit != null);
        if (unit != null) {
            button.setOnAction(event -> onChoose.accept(unit));
        }
        return button;
    }

    private List<Shape> shapesOf(Arrow arrow) {
        Button from = buttons.get(arrow.from());
        Button to = buttons.get(arrow.to());
        // Within a column, an arrow loops round the right-hand side.
        boolean loops = to.getLayoutX() == from.getLayoutX();
        double side = loops ? 1 : -1;
        double startX = from.getLayoutX() + WIDTH;
        double startY = from.getLayoutY() + HEIGHT / 2;
        double tipX = to.getLayoutX() + (loops ? WIDTH : 0);
        double endX = tipX + side * TIP;
        double endY = to.getLayoutY() + HEIGHT / 2 + (loops ? 10 : 0);
        double bend = (COLUMN - WIDTH) / 2;
        CubicCurve line = new CubicCurve(startX, startY, startX + bend, startY, endX + side * bend, endY, endX, endY);
        line.setFill(null);
        line.setStrokeWidth(1.3);
        line.strokeProperty().bind(ink);
        Polygon tip = new Polygon(tipX, endY, endX, endY - 4, endX, endY + 4);
        tip.fillProperty().bind(ink);
        return List.of(line, tip);
    }
}
