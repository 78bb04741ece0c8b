package reatom.javafx.inspector;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Creates the inspector's tables, buttons and bars. The inspector has no colours of its own, so it suits any theme. */
final class InspectorControls {
    private InspectorControls() {}

    static HBox bar(Node... children) {
        HBox bar = new HBox(8, children);
        bar.setAlignment(Pos.CENTER_LEFT);
        bar.setPadding(new Insets(6, 8, 6, 8));
        return bar;
    }

    static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().add("small");
        button.setOnAction(event -> action.run());
        return button;
    }

    static <T> TableView<T> table(String id, String whenEmpty) {
        TableView<T> table = new TableView<>();
        table.setId(id);
        table.setPlaceholder(new Label(whenEmpty));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setFixedCellSize(26);
        table.getStyleClass().addAll("dense", "striped");
        return table;
    }

    /** Adds a column whose cells ask for their text only while they are in view. */
    static <T> void column(TableView<T> table, String title, double width, Function<T, String> text) {
        TableColumn<T, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(owner -> new LiveCell<>(text));
        table.getColumns().add(column);
    }

    /** Brings the cells in view up to date. {@link TableView#refresh} would build them anew, and swallow a click. */
    static void refreshCells(TableView<?> table) {
        for (Node node : table.lookupAll(".table-cell")) {
            if (node instanceof LiveCell<?> cell) {
                cell.refresh();
            }
        }
    }

    private static final class LiveCell<T> extends TableCell<T, T> {
        private final Function<T, String> text;

        LiveCell(Function<T, String> text) {
            this.text = text;
            setStyle("-fx-alignment: center-left;");
        }

        @Override
        protected void updateItem(T item, boolean empty) {
            super.updateItem(item, empty);
            refresh();
        }

        void refresh() {
            T item = getItem();
            setText(isEmpty() || item == null ? null : text.apply(item));
        }
    }
}
