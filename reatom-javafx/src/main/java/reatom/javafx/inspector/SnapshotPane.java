package reatom.javafx.inspector;

import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.Snapshot;

/** Takes snapshots and restores them. */
final class SnapshotPane {
    private static final int KEPT = 20;

    final BorderPane root = new BorderPane();

    private final Inspection inspection;
    private final Consumer<String> status;
    private final TableView<Snapshot> table =
            InspectorControls.table("snapshots", "A snapshot holds the value of every named atom that is not secret.");

    SnapshotPane(Inspection inspection, Consumer<String> status) {
        this.inspection = inspection;
        this.status = status;
        InspectorControls.column(table, "Taken", 200, snapshot -> TimelinePane.CLOCK.format(snapshot.time()));
        InspectorControls.column(table, "Atoms", 800, snapshot -> String.format(Locale.ROOT, "%,d", snapshot.size()));
        Button restore = InspectorControls.button("Restore", this::restore);
        Button delete = InspectorControls.button(
                "Delete",
                () -> table.getItems().remove(table.getSelectionModel().getSelectedItem()));
        restore.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        delete.disableProperty().bind(restore.disableProperty());
        root.setTop(InspectorControls.bar(InspectorControls.button("Take snapshot", this::take), restore, delete));
        root.setCenter(table);
    }

    private void take() {
        table.getItems().add(0, inspection.snapshot());
        boolean full = table.getItems().size() > KEPT;
        if (full) {
            table.getItems().remove(KEPT);
        }
        table.getSelectionModel().select(0);
        status.accept(full ? "Snapshot taken; the oldest made room for it" : "Snapshot taken");
    }

    private void restore() {
        try {
            int written = inspection.restore(table.getSelectionModel().getSelectedItem());
            status.accept("Restored " + written + (written == 1 ? " atom" : " atoms"));
        } catch (IllegalArgumentException refusal) {
            status.accept(String.valueOf(refusal.getMessage()));
        }
    }
}
