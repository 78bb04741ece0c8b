package reatom.benchmark.rows;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** The open rows as JavaFX's FilteredList and SortedList, over a list with an extractor. */
public final class StockRows implements OpenRows {
    private final ObservableList<Row> rows =
            FXCollections.observableArrayList(row -> new Observable[] {row.done(), row.rank()});
    private final SortedList<Row> shown;

    public record Row(BooleanProperty done, IntegerProperty rank) {
        Row(boolean done, int rank) {
            this(new SimpleBooleanProperty(done), new SimpleIntegerProperty(rank));
        }
    }

    public StockRows(int size) {
        rows.addAll(IntStream.range(0, size)
                .mapToObj(id -> new Row(OpenRows.startsDone(id), OpenRows.rankOf(id)))
                .toList());
        shown = new SortedList<>(rows.filtered(row -> !row.done().get()));
    }

    public StockRows subscribed() {
        shown.setComparator(Comparator.comparingInt(row -> row.rank().get()));
        shown.addListener((ListChangeListener<Row>) change -> change.next());
        return this;
    }

    /** Shows the open rows in a table that is sorted by its header. */
    public TableView<Row> table() {
        TableView<Row> table = new TableView<>(shown);
        TableColumn<Row, Number> rank = new TableColumn<>("Rank");
        rank.setCellValueFactory(cell -> cell.getValue().rank());
        table.getColumns().add(rank);
        shown.comparatorProperty().bind(table.comparatorProperty());
        table.getSortOrder().add(rank);
        return table;
    }

    @Override
    public void tick(int id) {
        BooleanProperty done = rows.get(id).done();
        done.set(!done.get());
    }

    @Override
    public void rank(int id, int rank) {
        IntegerProperty property = rows.get(id).rank();
        property.set(rank);
        // An extractor hears only of a property that was read since its last change.
        property.get();
    }

    @Override
    public void append(int rank) {
        rows.add(new Row(false, rank));
    }

    @Override
    public void removeFrom(int id) {
        rows.remove(id, rows.size());
    }

    @Override
    public List<Integer> shownRanks() {
        return shown.stream().map(row -> row.rank().get()).toList();
    }
}
