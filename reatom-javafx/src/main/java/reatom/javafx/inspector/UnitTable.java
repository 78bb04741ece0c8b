package reatom.javafx.inspector;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.UnitHandle;
import reatom.core.debug.model.UnitSummary;

/** The table of units. Only the rows in view are read. */
final class UnitTable {
    final TableView<UnitHandle> table = InspectorControls.table(
            "units",
            "No unit matches. A unit appears once it is used, and one with no name only while the checks are on.");
    final Label count = new Label("");

    private final Inspection inspection;

    /** Shared by the cells of a row, until the next refresh. */
    private final Map<UnitHandle, UnitSummary> readings = new HashMap<>();

    private List<UnitHandle> shown = List.of();
    private @Nullable UnitHandle selected;

    UnitTable(Inspection inspection, Consumer<UnitHandle> onSelect) {
        this.inspection = inspection;
        InspectorControls.column(table, "Name", 230, UnitHandle::name);
        InspectorControls.column(table, "Kind", 95, unit -> read(unit).kind());
        InspectorControls.column(
                table,
                "Value",
                390,
                unit -> (read(unit).stale() ? "(stale) " : "") + read(unit).value());
        InspectorControls.column(table, "Connected", 110, unit -> read(unit).subscribers() > 0 ? "yes" : "no");
        InspectorControls.column(
                table, "Subscribers", 115, unit -> String.valueOf(read(unit).subscribers()));
        InspectorControls.column(
                table, "Runs", 75, unit -> String.valueOf(read(unit).runs()));
        table.getSelectionModel().selectedItemProperty().addListener((property, before, unit) -> {
            if (unit != null) {
                onSelect.accept(unit);
            }
        });
        count.setMinWidth(Region.USE_PREF_SIZE);
    }

    void refresh(String query) {
        readings.clear();
        List<UnitHandle> found = inspection.units(query);
        if (!Inspection.isSame(found, shown)) {
            shown = found;
            table.getSelectionModel().clearSelection();
            table.setItems(FXCollections.observableList(found));
            if (selected != null) {
                select(selected);
            }
        }
        count.setText(String.format(Locale.ROOT, found.size() == 1 ? "%d unit" : "%,d units", found.size()));
        InspectorControls.refreshCells(table);
    }

    void select(UnitHandle unit) {
        boolean elsewhere =
                !unit.equals(selected) && !unit.equals(table.getSelectionModel().getSelectedItem());
        selected = unit;
        int row = shown.indexOf(unit);
        if (row < 0) {
            table.getSelectionModel().clearSelection();
            return;
        }
        table.getSelectionModel().select(row);
        if (elsewhere) {
            table.scrollTo(row);
        }
    }

    private UnitSummary read(UnitHandle unit) {
        return readings.computeIfAbsent(unit, inspection::read);
    }
}
