package reatom.benchmark;

import static reatom.core.async.Async.pagedResource;
import static reatom.core.jdbc.Jdbc.abortable;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import javafx.animation.AnimationTimer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.stage.Stage;
import javax.sql.DataSource;
import org.sqlite.SQLiteDataSource;
import reatom.core.Context;

/**
 * A paged table over an SQLite file, beside a stock table that loads every row on a worker. Each figure is the median of three
 * runs after one that warms up. The heap is what a table gains over its empty state.
 */
final class DatabaseReport {
    private static final int RUNS = 3;
    private static final int FRAMES = 40;

    /** A smaller gain is lost in the noise, and counts as this many bytes. */
    private static final long LEAST_HEAP = 1_000_000;

    private static final List<Function<Invoice, Object>> COLUMNS =
            List.of(Invoice::id, Invoice::number, Invoice::customer, Invoice::issued, Invoice::cents);

    private final DataSource db;
    private final TableView<Invoice> table = new TableView<>();

    private record Invoice(long id, String number, String customer, LocalDate issued, long cents) {}

    /** The time from one frame to the next, and how much of it the FX thread has worked. */
    private record Frames(double nanos, double busyNanos) {}

    private record Run(
            double nanosToFirstRows, double heap, Frames wheel, Frames drag, Frames farDown, double heapAtEnd) {}

    private DatabaseReport(DataSource db) {
        this.db = db;
    }

    static void print() throws Exception {
        Headless.start();
        for (int size : List.of(100_000, 1_000_000)) {
            Path file = Files.createTempFile("invoices", ".db");
            try (Context context = Context.create();
                    var unused = context.makeDefault()) {
                compare(generate(file, size), size);
            } finally {
                Files.delete(file);
            }
        }
    }

    private static void compare(DataSource db, int size) throws Exception {
        List<Run> paged = new ArrayList<>();
        List<Run> stock = new ArrayList<>();
        for (int run = 0; run <= RUNS; run++) {
            // The code is warm from the smaller size.
            if (run > 0 || size <= 100_000) {
                paged.add(Headless.call(() -> new DatabaseReport(db)).run(true));
                stock.add(Headless.call(() -> new DatabaseReport(db)).run(false));
            }
        }
        Table results =
                new Table(String.format(Locale.ROOT, "%,d rows", size), List.of("Paged", "Stock", "Stock / paged"));
        Comparison line = (title, figure, unit) -> {
            double ours = median(paged, figure);
            double theirs = median(stock, figure);
            results.row(title, List.of(unit.apply(ours), unit.apply(theirs), Table.ratio(theirs / ours)));
        };
        line.add("Time to the first rows", Run::nanosToFirstRows, Table::time);
        line.add("Heap with the first rows", Run::heap, DatabaseReport::megabytes);
        line.add("Heap after scrolling", Run::heapAtEnd, DatabaseReport::megabytes);
        line.add("A frame, turning the wheel at the top", run -> run.wheel().nanos(), Table::time);
        line.add("A frame, dragging from end to end", run -> run.drag().nanos(), Table::time);
        line.add("A frame, turning the wheel at the end", run -> run.farDown().nanos(), Table::time);
        line.add("FX thread's work in a frame, at the top", run -> run.wheel().busyNanos(), Table::time);
        line.add("FX thread's work in a frame, dragging", run -> run.drag().busyNanos(), Table::time);
        line.add("FX thread's work in a frame, at the end", run -> run.farDown().busyNanos(), Table::time);
        results.print();
    }

    private interface Comparison {
        void add(String title, ToDoubleFunction<Run> figure, Function<Double, String> unit);
    }

    private Run run(boolean paged) throws Exception {
        Stage stage = Headless.show(() -> withColumns(paged));
        eachFrame(frame -> frame < 5);
        long empty = usedHeap();
        long start = System.nanoTime();
        if (paged) {
            Headless.run(() -> bindItems(
                    table,
                    pagedResource(() -> "", all -> count(), (all, from, limit) -> page(from, limit)),
                    Invoice::id));
        } else {
            List<Invoice> all = page(0, -1);
            Headless.run(() -> table.setItems(FXCollections.observableList(all)));
        }
        awaitRows();
        long nanos = System.nanoTime() - start;
        long heap = Math.max(LEAST_HEAP, usedHeap() - empty);
        Frames wheel = scroll(frame -> flow().scrollPixels(120));
        Frames drag = scroll(frame -> flow().setPosition((frame + 1.0) / FRAMES));
        Frames farDown = scroll(frame -> flow().scrollPixels(-120));
        Run run = new Run(nanos, heap, wheel, drag, farDown, Math.max(LEAST_HEAP, usedHeap() - empty));
        Headless.run(() -> {
            table.setItems(null);
            stage.hide();
        });
        return run;
    }

    private TableView<Invoice> withColumns(boolean paged) {
        table.setFixedCellSize(24);
        for (Function<Invoice, Object> value : COLUMNS) {
            if (paged) {
                addColumn(table, "Column", value).setPrefWidth(150);
            } else {
                TableColumn<Invoice, Object> column = new TableColumn<>("Column");
                column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
                column.setPrefWidth(150);
                table.getColumns().add(column);
            }
        }
        return table;
    }

    private Frames scroll(IntConsumer step) throws Exception {
        long busy = Headless.call(DatabaseReport::busyNanos);
        long start = System.nanoTime();
        eachFrame(frame -> {
            step.accept(frame);
            return frame + 1 < FRAMES;
        });
        double nanos = System.nanoTime() - start;
        Frames frames = new Frames(nanos / FRAMES, (double) (Headless.call(DatabaseReport::busyNanos) - busy) / FRAMES);
        awaitRows();
        return frames;
    }

    /** Waits until a frame has been laid out whose first row has its item. */
    private void awaitRows() throws Exception {
        CompletableFuture<Boolean> shown = new CompletableFuture<>();
        Runnable check = () -> {
            IndexedCell<?> first = flow().getFirstVisibleCell();
            if (first != null && first.getItem() != null) {
                shown.complete(true);
            }
        };
        Headless.run(() -> {
            table.getScene().addPostLayoutPulseListener(check);
            check.run();
        });
        shown.get(60, TimeUnit.SECONDS);
        Headless.run(() -> table.getScene().removePostLayoutPulseListener(check));
    }

    /** Runs {@code step} in each frame, until it returns false. */
    private static void eachFrame(IntPredicate step) throws Exception {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Headless.run(new AnimationTimer() {
            private int frame;

            @Override
            public void handle(long now) {
                if (!step.test(frame++)) {
                    stop();
                    done.complete(true);
                }
            }
        }::start);
        done.get(60, TimeUnit.SECONDS);
    }

    private VirtualFlow<?> flow() {
        return (VirtualFlow<?>) table.lookup(".virtual-flow");
    }

    private int count() throws SQLException {
        try (Connection connection = abortable(db).getConnection();
                ResultSet row = connection.createStatement().executeQuery("select count(*) from invoice")) {
            return row.next() ? row.getInt(1) : 0;
        }
    }

    /** A limit of -1 loads all rows, and does so with the bare driver. */
    private List<Invoice> page(int offset, int limit) throws SQLException {
        try (Connection connection = (limit < 0 ? db : abortable(db)).getConnection();
                PreparedStatement query =
                        connection.prepareStatement("select * from invoice order by id limit ? offset ?")) {
            query.setInt(1, limit);
            query.setInt(2, offset);
            List<Invoice> rows = new ArrayList<>();
            for (ResultSet row = query.executeQuery(); row.next(); ) {
                rows.add(new Invoice(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        LocalDate.ofEpochDay(row.getLong(4)),
                        row.getLong(5)));
            }
            return rows;
        }
    }

    /** It has one index, as a table that can be sorted would. */
    private static DataSource generate(Path file, int size) throws SQLException {
        SQLiteDataSource db = new SQLiteDataSource();
        db.setUrl("jdbc:sqlite:" + file.toUri());
        try (Connection connection = db.getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute(
                    "create table invoice (id integer primary key, number text, customer text, issued integer, cents integer)");
            sql.execute("with recursive n(i) as (select 1 union all select i + 1 from n where i < " + size + ")"
                    + " insert into invoice select i, printf('2025-%07d', i), 'Customer ' || (i * 7919 % 5000),"
                    + " 18000 + i / 500, i * 104729 % 1500000 from n");
            sql.execute("create index invoice_issued on invoice (issued)");
        }
        return db;
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.subList(runs.size() - RUNS, runs.size()).stream()
                .mapToDouble(figure)
                .sorted()
                .toArray()[RUNS / 2];
    }

    /** The JVM skips a full collection while the renderer is in native code, so this asks until one has run. */
    private static long usedHeap() throws Exception {
        long before = fullCollections();
        for (int attempt = 0; attempt < 50; attempt++) {
            eachFrame(frame -> frame < 3);
            System.gc();
            if (fullCollections() > before) {
                return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum();
            }
        }
        throw new IllegalStateException("No full collection has run: use G1, or the serial or parallel collector");
    }

    private static long fullCollections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().matches(".*(Old|MarkSweep).*"))
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }

    private static long busyNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static String megabytes(double bytes) {
        return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }
}
