package reatom.javafx.pane;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The arrangements that the controls share. */
final class PaneLayouts {
    private static final double LABEL_PERCENT = 36;

    private PaneLayouts() {}

    static <N extends Node> N styled(N node, String styleClass) {
        node.getStyleClass().add(styleClass);
        return node;
    }

    /** Makes a button that the theme leaves alone, and that fills its parent. */
    static <B extends ButtonBase> B plain(B button, String styleClass) {
        button.getStyleClass().setAll(styleClass);
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    /** Puts {@code control} beside its label, or across the row if that is empty. */
    static Region row(String text, Node control) {
        if (control instanceof Control stretched && stretched.getMaxWidth() == Region.USE_COMPUTED_SIZE) {
            stretched.setMaxWidth(Double.MAX_VALUE);
        }
        GridPane row = styled(new GridPane(), "tweak-row");
        if (text.isEmpty()) {
            row.getColumnConstraints().add(column(100));
            row.addRow(0, control);
        } else {
            Label label = styled(new Label(text), "tweak-label");
            label.setTooltip(new Tooltip(text));
            label.setLabelFor(control);
            GridPane.setValignment(label, VPos.TOP);
            row.getColumnConstraints().addAll(List.of(column(LABEL_PERCENT), column(100 - LABEL_PERCENT)));
            row.addRow(0, label, control);
        }
        return row;
    }

    /** Arranges {@code cells} in columns of equal width. */
    static Region grid(List<? extends Region> cells, int columns) {
        int used = Math.min(columns, cells.size());
        GridPane grid = styled(new GridPane(), "tweak-grid");
        for (int i = 0; i < used; i++) {
            grid.getColumnConstraints().add(column(100.0 / used));
        }
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).setMaxWidth(Double.MAX_VALUE);
            grid.add(cells.get(i), i % used, i / used);
        }
        return grid;
    }

    /** Puts {@code wide}, which takes the spare room, before {@code narrow}. */
    static Region pair(Region wide, Region narrow) {
        wide.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(wide, Priority.ALWAYS);
        return styled(new HBox(wide, narrow), "tweak-pair");
    }

    static Region stack(Node... nodes) {
        return styled(new VBox(nodes), "tweak-stack");
    }

    static int requireColumns(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("A grid needs at least one column, not " + columns);
        }
        return columns;
    }

    private static ColumnConstraints column(double percent) {
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(percent);
        return column;
    }
}
