package reatom.javafx.inspector;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.JournalEntry;

/** The latest calls, async runs and changes, newest first. Selecting one pauses the list and shows its causes. */
final class TimelinePane {
    static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(ZoneId.systemDefault());

    final BorderPane root = new BorderPane();

    private final Inspection inspection;
    private final TableView<JournalEntry> table =
            InspectorControls.table("timeline", "Calls, async runs and changes appear here.");
    private final Button pause = InspectorControls.button("Pause", () -> setPaused(!this.paused));
    private final Label causes = new Label("");
    private final ScrollPane why = new ScrollPane(causes);
    private String query = "";
    private boolean paused;

    TimelinePane(Inspection inspection) {
        this.inspection = inspection;
        InspectorControls.column(table, "Time", 115, entry -> CLOCK.format(entry.time()));
        InspectorControls.column(table, "Kind", 75, JournalEntry::kind);
        InspectorControls.column(table, "What", 400, JournalEntry::summary);
        InspectorControls.column(table, "Because of", 330, JournalEntry::because);
        InspectorControls.column(table, "Duration", 95, JournalEntry::duration);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, entry) -> {
            if (entry != null) {
                setPaused(true);
            }
            explain();
        });
        causes.setId("causes");
        causes.setPadding(new Insets(6, 8, 6, 8));
        why.setMaxHeight(130);
        why.setFitToWidth(true);
        causes.setMinHeight(Region.USE_PREF_SIZE);
        Button clear = InspectorControls.button("Clear", () -> {
            inspection.clearTimeline();
            setPaused(false);
        });
        root.setTop(InspectorControls.bar(pause, clear, new Label("Select a row to see why it happened.")));
        root.setCenter(table);
    }

    void refresh(String search) {
        List<JournalEntry> entries = inspection.timeline(search);
        if ((!paused || !search.equals(query)) && !entries.equals(table.getItems())) {
            table.getSelectionModel().clearSelection();
            table.getItems().setAll(entries);
        }
        query = search;
        InspectorControls.refreshCells(table);
        explain();
    }

    private void setPaused(boolean pausing) {
        paused = pausing;
        pause.setText(pausing ? "Resume" : "Pause");
        if (!pausing) {
            table.getSelectionModel().clearSelection();
            refresh(query);
            table.scrollTo(0);
        }
    }

    private void explain() {
        JournalEntry entry = table.getSelectionModel().getSelectedItem();
        causes.setText(entry == null ? "" : String.join("\n    because of  ", inspection.explain(entry)));
        root.setBottom(entry == null ? null : why);
    }
}
