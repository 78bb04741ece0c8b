package reatom.javafx.paged;

import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.pagedResource;
import static reatom.core.async.Async.sleep;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSort;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import reatom.core.Atom;
import reatom.core.async.PagedResource;
import reatom.core.query.SortKey;
import reatom.core.testing.Testing;
import reatom.javafx.FxTestBase;
import reatom.javafx.quirk.FlowParts;

/** A source whose every request takes 10 ms of virtual time, and ways to look at the rows on the screen. */
abstract class PagedTestBase extends FxTestBase {
    static final List<SortKey> DESCENDING = List.of(new SortKey("id", true));

    /** A row remembers the filter that it was loaded for. */
    record Row(int id, String text, Filter filter) {}

    record Filter(int divisor, List<SortKey> sort) {}

    final Atom<Integer> divisor = atom(1);
    final Atom<List<SortKey>> sort = atom(List.of());
    final List<Integer> requested = new CopyOnWriteArrayList<>();
    final Set<Integer> failing = ConcurrentHashMap.newKeySet();
    volatile List<Integer> ids = IntStream.range(0, 10_000).boxed().toList();
    volatile String prefix = "row ";
    PagedResource<Filter, Row> paged = pagedResource(this::filter, this::count, this::page, "rows");
    TableView<Row> table;
    Control control;
    Stage stage;

    Filter filter() {
        return new Filter(divisor.get(), sort.get());
    }

    int count(Filter filter) throws IOException {
        work(-1);
        return (int) matching(filter).count();
    }

    List<Row> page(Filter filter, int offset, int limit) throws IOException {
        requested.add(offset);
        work(offset);
        return matching(filter)
                .skip(offset)
                .limit(limit)
                .map(id -> new Row(id, prefix + id, filter))
                .toList();
    }

    private Stream<Integer> matching(Filter filter) {
        Stream<Integer> found = ids.stream().filter(id -> id % filter.divisor() == 0);
        return filter.sort().equals(DESCENDING) ? found.sorted(Comparator.reverseOrder()) : found;
    }

    private void work(int offset) throws IOException {
        sleep(Duration.ofMillis(10));
        if (failing.contains(offset)) {
            throw new IOException("The disk is full");
        }
    }

    void insertOnTop(int id) {
        ids = Stream.concat(Stream.of(id), ids.stream()).toList();
    }

    void delete(Predicate<Integer> gone) {
        ids = ids.stream().filter(gone.negate()).toList();
    }

    void makeTable() {
        table = new TableView<>();
        addColumn(table, "Text", Row::text).setId("id");
        bindItems(table, paged, Row::id);
        bindSort(table, sort);
    }

    /** Shows the control, with its first requests still under way. */
    void show(Control shown) {
        Testing.virtualClock();
        control = shown;
        control.setPrefSize(400, 300);
        stage = stageOf(new VBox(control));
        stage.show();
        pass(0);
    }

    void showLoadedTable() {
        makeTable();
        show(table);
        load();
    }

    /** Lets the control lay out and ask for its rows, and then some time pass. */
    void pass(int millis) {
        layOut(stage.getScene().getRoot());
        nextEvent();
        Testing.virtualClock().advance(Duration.ofMillis(millis));
        nextEvent();
        layOut(stage.getScene().getRoot());
        nextEvent();
    }

    void load() {
        pass(100);
        while (paged.loading().get()) {
            pass(100);
        }
    }

    void refresh() {
        paged.retry();
        load();
    }

    List<IndexedCell<?>> onScreen() {
        return FlowParts.rowsOf(control).stream()
                .filter(row -> row.isVisible()
                        && row.getIndex() >= 0
                        && row.getIndex() < paged.rows().get().size())
                .sorted(Comparator.comparing(IndexedCell::getIndex))
                .toList();
    }

    /** Returns what the user reads in a row. */
    static String textOf(IndexedCell<?> row) {
        Stream<String> cells = Stream.concat(Stream.of(row), FlowParts.cellsIn(row).stream())
                .map(IndexedCell::getText)
                .filter(text -> text != null && !text.isEmpty());
        return String.join("|", Stream.concat(cells, texts(row).stream()).toList());
    }

    List<String> screen() {
        return onScreen().stream().map(PagedTestBase::textOf).toList();
    }
}
