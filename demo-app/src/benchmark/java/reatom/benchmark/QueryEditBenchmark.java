package reatom.benchmark;

import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.TableView;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import reatom.benchmark.rows.GlazedRows;
import reatom.benchmark.rows.OpenRows;
import reatom.benchmark.rows.QueryRows;
import reatom.benchmark.rows.StockRows;

/** Edits of random rows under a filter and a sort, each on its own. In a table, the time is until its items have changed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 7, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class QueryEditBenchmark {
    private static final int SELECTED = 1002;

    /** The id of a table's selected row. No edit picks it, or a long run would lose the selection or send it far down. */
    private static final int SELECTED_ID = IntStream.range(0, 100_000)
            .filter(id -> !OpenRows.startsDone(id))
            .boxed()
            .sorted(Comparator.comparingInt(OpenRows::rankOf))
            .toList()
            .get(SELECTED);

    @Param
    public Subject subject;

    @Param
    public Edit edit;

    private final Random random = new Random(1);
    private OpenRows rows;
    private CompletableFuture<Void> go;
    private CompletableFuture<Void> done;

    /** Who keeps the rows. Edits are repeated in one task, so that the hand-over to the FX thread hardly counts. */
    public enum Subject {
        QUERY(100_000, 200),
        STOCK(100_000, 20),
        GLAZED(100_000, 200),
        QUERY_MILLION(1_000_000, 200),
        QUERY_TABLE(100_000, 200),
        STOCK_TABLE(100_000, 20);

        final int size;
        final int repeats;

        Subject(int size, int repeats) {
            this.size = size;
            this.repeats = repeats;
        }

        boolean isTable() {
            return name().endsWith("TABLE");
        }
    }

    public enum Edit {
        TICK,
        RANK,
        APPEND
    }

    @Setup
    public void prepare() throws TimeoutException {
        if (subject.isTable()) {
            Headless.start();
            TableView<?> table = Headless.call(this::table);
            Headless.show(() -> table);
            // Once it shows, and so is sorted: JavaFX's selection model takes time in proportion to the selected index.
            Headless.run(() -> {
                table.scrollTo(1000);
                table.getSelectionModel().select(SELECTED);
            });
        } else {
            rows = switch (subject) {
                case STOCK -> new StockRows(subject.size).subscribed();
                case GLAZED -> new GlazedRows(subject.size);
                default -> new QueryRows(subject.size).subscribed();
            };
        }
        if (subject.isTable()) {
            Headless.run(this::warmUp);
        }
        System.gc();
    }

    private TableView<?> table() {
        TableView<?> table;
        if (subject == Subject.QUERY_TABLE) {
            QueryRows query = new QueryRows(subject.size);
            table = query.table();
            rows = query;
        } else {
            StockRows stock = new StockRows(subject.size);
            table = stock.table();
            rows = stock;
        }
        return table;
    }

    /** In one task, since with pulses in between the compiler would be busy with the renderer for the whole run. */
    private void warmUp() {
        long start = System.nanoTime();
        while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(6)) {
            edits();
            removeAppended();
        }
    }

    /** Untimed. It makes the FX thread wait for the edits, so that no pulse comes between and counts as their time. */
    @Setup(Level.Invocation)
    public void holdFxThread() {
        if (subject.isTable()) {
            CompletableFuture<Void> holding = new CompletableFuture<>();
            go = new CompletableFuture<>();
            done = CompletableFuture.runAsync(
                    () -> {
                        holding.complete(null);
                        go.join();
                        edits();
                    },
                    Platform::runLater);
            holding.join();
        }
    }

    @Benchmark
    public void run() {
        if (subject.isTable()) {
            go.complete(null);
            done.join();
        } else {
            edits();
        }
    }

    private void edits() {
        for (int i = 0; i < subject.repeats; i++) {
            apply(edit, rows, subject.size, random);
        }
    }

    static void apply(Edit edit, OpenRows rows, int size, Random random) {
        switch (edit) {
            case TICK -> rows.tick(unselected(random.nextInt(size)));
            // Of an open row, as that of a done one is no work.
            case RANK -> rows.rank(unselected(2 * random.nextInt(size / 2)), random.nextInt(1 << 30));
            case APPEND -> rows.append(random.nextInt(1 << 30));
        }
    }

    private static int unselected(int id) {
        return id == SELECTED_ID ? 0 : id;
    }

    /** Untimed. It keeps the size steady. */
    @TearDown(Level.Invocation)
    public void takeBackAppends() {
        if (subject.isTable()) {
            Headless.run(this::removeAppended);
        } else {
            removeAppended();
        }
    }

    private void removeAppended() {
        if (edit == Edit.APPEND) {
            rows.removeFrom(subject.size);
        }
    }

    @TearDown
    public void exit() {
        if (subject.isTable()) {
            Headless.stop();
        }
    }
}
