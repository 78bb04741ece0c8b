package reatom.javafx.inspector;

import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.UnitHandle;

/** Lays out the inspector's parts, and passes the search and the selection between them. */
final class InspectorView {
    final BorderPane root = new BorderPane();

    private final TextField search = new TextField();
    private final UnitTable units;
    private final ValueEditor editor;
    private final GraphPane graph;
    private final TimelinePane timeline;
    private final Tab graphTab;

    private @Nullable UnitHandle chosen;

    InspectorView(Inspection inspection) {
        Label status = new Label("");
        status.setId("status");
        units = new UnitTable(inspection, this::choose);
        editor = new ValueEditor(inspection, status::setText);
        graph = new GraphPane(inspection, this::choose, status::setText);
        timeline = new TimelinePane(inspection);

        search.setId("search");
        search.setPromptText("Search names; type _ for internal units");
        search.textProperty().addListener(text -> refresh());
        HBox.setHgrow(search, Priority.ALWAYS);

        graphTab = new Tab("Graph", graph.root);
        TabPane tabs = new TabPane(
                new Tab("Timeline", timeline.root),
                graphTab,
                new Tab("Snapshots", new SnapshotPane(inspection, status::setText).root));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        graphTab.setOnSelectionChanged(event -> refresh());

        SplitPane split = new SplitPane(new BorderPane(units.table, null, null, editor.root, null), tabs);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.4);
        root.setTop(InspectorControls.bar(search, units.count));
        root.setCenter(split);
        root.setBottom(InspectorControls.bar(status));
        root.getStyleClass().add("reatom-inspector");
    }

    void focusSearch() {
        search.requestFocus();
    }

    void refresh() {
        units.refresh(search.getText());
        timeline.refresh(search.getText());
        showChosen();
    }

    private void choose(UnitHandle unit) {
        if (!unit.equals(chosen)) {
            chosen = unit;
            units.select(unit);
            showChosen();
        }
    }

    private void showChosen() {
        if (chosen != null) {
            editor.show(chosen);
            if (graphTab.isSelected()) {
                graph.show(chosen);
            }
        }
    }
}
