package reatom.benchmark;

import static reatom.benchmark.Frames.pause;
import static reatom.core.route.Routes.url;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;

/**
 * The frames of the demo's Sales example, whose million orders keep changing throughout, and those of a stock table of that size
 * in its place. Each round runs in a JVM of its own, and a figure is the median of the rounds.
 */
final class SalesReport {
    private static final int SIZE = 1_000_000;
    private static final String ALL = "%,d of %<,d orders".formatted(SIZE);
    private static final String HEAP = "Live heap";
    private static final String MARK = "result\t";

    /** A heap that grows would add the system's time for fresh pages, and the collector's default goal is twelve frames. */
    private static final List<String> FLAGS =
            List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:MaxGCPauseMillis=10");

    private final Frames frames = Headless.call(Frames::new);
    private final Stage stage;

    private SalesReport(Stage stage) {
        this.stage = stage;
    }

    static void print() throws IOException, InterruptedException {
        Map<String, List<long[]>> results = new LinkedHashMap<>();
        for (int round = 0; round < Jmh.ROUNDS; round++) {
            fork(results);
        }
        long heap = median(results.remove(HEAP), 0);
        Table table = new Table("Frames, with a million rows", Frames.COLUMNS);
        results.forEach((title, rounds) -> table.row(
                title,
                IntStream.range(0, Frames.COLUMNS.size())
                        .mapToObj(column -> Table.time((double) median(rounds, column)))
                        .toList()));
        table.print();
        System.out.printf("%nEach JVM ran with %s.%n", String.join(" ", FLAGS));
        System.out.printf("%nTargets after generating: a 99th percentile under 33 ms, and at most 50 ms of FX time.%n");
        System.out.printf("%s: %d MB; the target is at most 300 MB.%n", HEAP, heap / 1_000_000);
    }

    private static long median(List<long[]> rounds, int column) {
        return rounds.stream().mapToLong(round -> round[column]).sorted().toArray()[rounds.size() / 2];
    }

    private static void fork(Map<String, List<long[]>> results) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), SalesReport.class.getName()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        process.inputReader().lines().filter(line -> line.startsWith(MARK)).forEach(line -> {
            String[] cells = line.split("\t", -1);
            results.computeIfAbsent(cells[1], title -> new ArrayList<>())
                    .add(Arrays.stream(cells).skip(2).mapToLong(Long::parseLong).toArray());
        });
        if (process.waitFor() != 0) {
            throw new IllegalStateException("A round of the Sales report failed");
        }
    }

    /** Runs one round. */
    public static void main(String[] arguments) {
        try {
            DemoReport.withWindow(stage -> new SalesReport(stage).run());
            System.exit(0);
        } catch (IOException | TimeoutException | RuntimeException error) {
            error.printStackTrace();
            System.exit(1);
        }
    }

    private void run() {
        // Loading the classes and styles of the screen is no part of the example's work.
        DemoReport.visit("/examples");
        measure("Generating the rows", () -> {
            Headless.run(() -> url().go("/examples?task=sales"));
            awaitStatus(text -> text.startsWith(ALL));
        });
        Headless.run(() -> table().getSelectionModel().select(5));
        measure("Changing in the background", () -> pause(2_500));
        measure("Typing and clearing searches", this::search);
        measure("Scrolling through the first 50,000", () -> scroll(0.05));
        measure("Sorting by each header", this::sort);
        measure("Searching, sorted", this::search);
        report(HEAP, List.of(liveHeap()));
        measure("Scrolling to the end", () -> scroll(1));
        runStockTable();
    }

    /** Takes the middle of three, because the JVM skips a collection that is asked for while native code holds an array. */
    private static long liveHeap() {
        return LongStream.generate(SalesReport::heapAfterCollection)
                .limit(3)
                .sorted()
                .toArray()[1];
    }

    /** Counts what the collection left, since the workers go on at once. */
    private static long heapAfterCollection() {
        pause(1_000);
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private void search() {
        for (String text : List.of("oak", "s")) {
            for (String letter : text.split("", 0)) {
                Headless.run(() -> find(".text-field", TextField.class).appendText(letter));
                pause(150);
            }
            awaitStatus(status -> status.contains(" of ") && !status.startsWith(ALL));
            Headless.run(() -> find(".text-field", TextField.class).clear());
            awaitStatus(status -> status.startsWith(ALL));
        }
    }

    /** Turns the wheel and drags the thumb in turn, a step for each frame, through a share of the rows. */
    private void scroll(double share) {
        for (int step = 1; step <= 120; step++) {
            double position = share * step / 120;
            boolean drags = (step - 1) % 30 >= 20;
            Headless.run(() -> {
                VirtualFlow<?> flow = find(".virtual-flow", VirtualFlow.class);
                if (drags) {
                    flow.setPosition(position);
                } else {
                    flow.scrollPixels(120);
                }
            });
            pause(16);
        }
    }

    private void sort() {
        List<TableColumn<?, ?>> columns = Headless.call(() -> List.copyOf(table().getColumns()));
        for (TableColumn<?, ?> column : columns) {
            Headless.run(() -> sortBy(table(), column));
            awaitStatus(status -> status.startsWith(ALL));
        }
    }

    private static <S> void sortBy(TableView<S> table, TableColumn<?, ?> column) {
        table.getSortOrder().setAll(table.getColumns().filtered(column::equals));
    }

    /** Puts a table with no binding in the place of the example's, which stops the feed, and gives it lists that are ready. */
    private void runStockTable() {
        List<Object> rows = Headless.call(() -> new ArrayList<>(table().getItems()));
        List<Object> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed);
        TableView<Object> stock = Headless.call(TableView::new);
        Headless.run(() -> {
            for (int i = 0; i < table().getColumns().size(); i++) {
                TableColumn<Object, Integer> column = new TableColumn<>("Column");
                column.setCellValueFactory(
                        cell -> new ReadOnlyObjectWrapper<>(cell.getValue().hashCode() % 10_000));
                stock.getColumns().add(column);
            }
            stock.getStyleClass().add("dense");
            stock.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
            stock.setItems(FXCollections.observableList(rows));
            HBox.setHgrow(stock, Priority.ALWAYS);
            ((HBox) table().getParent()).getChildren().setAll(stock);
        });
        pause(1_000);
        measure("Stock table: scrolling through the first 50,000", () -> scroll(0.05));
        measure("Stock table: other items, five times a second", () -> {
            for (int turn = 0; turn < 12; turn++) {
                List<Object> next = turn % 2 == 0 ? reversed : rows;
                Headless.run(() -> {
                    // Or the focus model would search the new items for its row.
                    stock.getFocusModel().focus(-1);
                    stock.setItems(FXCollections.observableList(next));
                });
                pause(200);
            }
        });
        measure("Stock table: scrolling to the end", () -> scroll(1));
    }

    private void measure(String title, Runnable activity) {
        report(title, frames.during(activity));
    }

    private static void report(String title, List<Long> figures) {
        System.out.println(MARK + title + "\t"
                + String.join("\t", figures.stream().map(String::valueOf).toList()));
    }

    private void awaitStatus(Predicate<String> wanted) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        String status;
        do {
            pause(20);
            status = Headless.call(() -> find(".status", Label.class).getText());
            if (System.nanoTime() > end) {
                throw new IllegalStateException("The example still says: " + status);
            }
        } while (!wanted.test(status));
    }

    private TableView<?> table() {
        return find(".table-view", TableView.class);
    }

    private <N extends Node> N find(String selector, Class<N> type) {
        return type.cast(stage.getScene().lookup(".sales " + selector));
    }
}
