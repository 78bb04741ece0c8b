package reatom.javafx.inspector;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import reatom.core.debug.model.DependencyDiagram;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.UnitHandle;

/** The graph of the chosen unit, and its export. */
final class GraphPane {
    final BorderPane root = new BorderPane();

    private final Inspection inspection;
    private final Consumer<String> status;
    private final Label hint = new Label("Select a unit to see its sources and dependants.");
    private final GraphDrawing drawing;
    private final ScrollPane scroll;
    private final HBox export;
    private DependencyDiagram shown = new DependencyDiagram(List.of(), List.of());
    private @Nullable UnitHandle centre;

    GraphPane(Inspection inspection, Consumer<UnitHandle> onChoose, Consumer<String> status) {
        this.inspection = inspection;
        this.status = status;
        drawing = new GraphDrawing(hint.textFillProperty(), onChoose);
        StackPane centred = new StackPane(drawing.root);
        centred.setPadding(new Insets(10));
        scroll = new ScrollPane(centred);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setPannable(true);
        export = new HBox(
                8,
                InspectorControls.button("Copy DOT", this::copy),
                InspectorControls.button("Save DOT...", this::save));
        export.setDisable(true);
        root.setTop(InspectorControls.bar(hint, InspectorControls.spacer(), export));
        root.setCenter(scroll);
    }

    void show(UnitHandle unit) {
        shown = inspection.around(unit);
        drawing.draw(shown);
        export.setDisable(shown.boxes().isEmpty());
        if (!unit.equals(centre)) {
            centre = unit;
            hint.setText("Changes flow from left to right. Click a unit to move to it.");
            scroll.layout();
            scroll.setHvalue(drawing.centreAcross());
            scroll.setVvalue(0.5);
        }
    }

    private void copy() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, shown.toDot()));
        status.accept("Copied the graph as DOT");
    }

    private void save() {
        String dot = shown.toDot();
        FileChooser chooser = new FileChooser();
        chooser.setInitialFileName("graph.dot");
        try {
            File file = chooser.showSaveDialog(root.getScene().getWindow());
            if (file != null) {
                Files.writeString(file.toPath(), dot);
                status.accept("Saved " + file);
            }
        } catch (IOException | UnsupportedOperationException error) {
            status.accept("Could not save the graph (" + error + "). Use Copy DOT instead.");
        }
    }
}
