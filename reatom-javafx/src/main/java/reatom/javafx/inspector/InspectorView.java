package reatom.javafx.inspector;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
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
    private final Tab controlTab;
    private final ControlPane control;
    private final FindingsPane findings = new FindingsPane();
    private final ToggleButton pick = new ToggleButton("Pick a control");
    private final ControlPicker picker = new ControlPicker(root, this::picked);
    private final Label status = new Label("");

    private @Nullable UnitHandle chosen;

    InspectorView(Context context, Inspection inspection) {
        status.setId("status");
        units = new UnitTable(inspection, this::choose);
        editor = new ValueEditor(inspection, status::setText);
        graph = new GraphPane(inspection, this::choose, status::setText);
        timeline = new TimelinePane(inspection);

        control = new ControlPane(context, inspection, this::choose);

        CheckBox all = new CheckBox("Library's units too");
        all.setMinWidth(Region.USE_PREF_SIZE);
        inspection.showOwnOnly(true);
        all.setOnAction(event -> {
            inspection.showOwnOnly(!all.isSelected());
            refresh();
        });
        pick.setMinWidth(Region.USE_PREF_SIZE);
        pick.setOnAction(event -> {
            if (pick.isSelected()) {
                picker.start();
                status.setText("Click a control in the application, or press Escape.");
            } else {
                picker.stop();
                picked(null);
            }
        });

        search.setId("search");
        search.setPromptText("Search names; type _ for internal units");
        search.textProperty().addListener(text -> refresh());
        HBox.setHgrow(search, Priority.ALWAYS);

        graphTab = new Tab("Graph", graph.root);
        controlTab = new Tab("Control", control.root);
        TabPane tabs = new TabPane(
                new Tab("Timeline", timeline.root),
                graphTab,
                controlTab,
                findings.tab,
                new Tab("Snapshots", new SnapshotPane(inspection, status::setText).root));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        graphTab.setOnSelectionChanged(event -> refresh());

        controlTab.setOnSelectionChanged(event -> refresh());

        SplitPane split = new SplitPane(new BorderPane(units.table, null, null, editor.root, null), tabs);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.4);
        root.setTop(InspectorControls.bar(pick, search, all, units.count));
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
        findings.refresh();
        if (controlTab.isSelected()) {
            control.refresh();
        }
        showChosen();
    }

    void close() {
        picker.stop();
    }

    private void picked(@Nullable Node node) {
        pick.setSelected(false);
        status.setText("");
        if (node != null) {
            control.show(node);
            controlTab.getTabPane().getSelectionModel().select(controlTab);
            // The click has brought the application's window to the front.
            if (root.getScene().getWindow() instanceof Stage window) {
                window.toFront();
            }
        }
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
