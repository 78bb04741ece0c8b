package reatom.benchmark;

import static reatom.core.route.Routes.url;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.stage.Stage;
import reatom.core.Context;

/** The time from each frame to the next in the demo's Sales example, whose million orders keep changing throughout. */
final class SalesReport extends AnimationTimer {
    private static final String ALL = "%,d of %<,d orders".formatted(1_000_000);

    private final Table table = new Table(
            "Frames, with a million rows",
            List.of("Median", "99th percentile", "Longest", "Frames", "Seconds", "Of these in GC pauses"));
    private final List<Long> frames = new ArrayList<>();
    private final Stage stage;
    private long last;

    private SalesReport(Stage stage) {
        this.stage = stage;
    }

    static void print() throws TimeoutException, IOException {
        try (Context context = Context.create();
                var unused = context.makeDefault()) {
            DemoReport.withWindow(
                    stage -> Headless.call(() -> new SalesReport(stage)).run());
        }
    }

    private void run() {
        // Loading the classes and styles of the screen is no part of the example's work.
        DemoReport.visit("/examples");
        Headless.run(this::start);
        measure("Generating the rows", () -> {
            Headless.run(() -> url().go("/examples?task=sales"));
            awaitStatus(text -> text.startsWith(ALL));
        });
        measure("Changing in the background", () -> pause(3_000));
        measure("Typing and clearing searches", this::search);
        measure("Expanding and collapsing 50,000 rows", () -> {
            for (int turn = 0; turn < 9; turn++) {
                expand(turn / 2, turn % 2 == 0);
            }
        });
        measure("Scrolling them", this::scroll);
        measure("Sorting them by each header", this::sort);
        measure("Scrolling them, sorted", this::scroll);
        measure("Searching them, sorted", this::search);
        Headless.run(this::stop);
        table.print();
        System.gc();
        System.out.printf(
                Locale.ROOT,
                "%nLive heap: %.0f MB%n",
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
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

    private void expand(int city, boolean expanded) {
        Headless.run(() -> tree().getRoot().getChildren().get(city).setExpanded(expanded));
        pause(400);
        int rows = Headless.call(() -> tree().getExpandedItemCount());
        if (rows != (expanded ? 50_020 : 20)) {
            throw new IllegalStateException("The tree table has " + rows + " rows");
        }
    }

    /** Turns the wheel and drags the thumb in turn, a step for each frame. */
    private void scroll() {
        for (int step = 0; step < 150; step++) {
            double position = step / 150.0;
            boolean drags = step % 30 >= 20;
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
        for (TreeTableColumn<?, ?> column : Headless.call(() -> List.copyOf(tree().getColumns()))) {
            Headless.run(() -> sortBy(tree(), column));
            pause(600);
            Headless.run(() -> column.setSortType(TreeTableColumn.SortType.DESCENDING));
            pause(600);
        }
    }

    private static <S> void sortBy(TreeTableView<S> tree, TreeTableColumn<?, ?> column) {
        tree.getSortOrder().setAll(tree.getColumns().filtered(column::equals));
    }

    private void measure(String title, Runnable activity) {
        Headless.run(frames::clear);
        long start = System.nanoTime();
        long paused = pausedMillis();
        activity.run();
        pause(100);
        double[] sorted = Headless.call(
                () -> frames.stream().mapToDouble(Long::doubleValue).sorted().toArray());
        table.row(
                title,
                List.of(
                        Table.time(sorted[sorted.length / 2]),
                        Table.time(sorted[sorted.length * 99 / 100]),
                        Table.time(sorted[sorted.length - 1]),
                        sorted.length,
                        Table.ratio((System.nanoTime() - start) / 1e9),
                        Table.ratio((pausedMillis() - paused) / 1e3)));
    }

    @Override
    public void handle(long pulse) {
        long now = System.nanoTime();
        if (last != 0) {
            frames.add(now - last);
        }
        last = now;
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

    private TreeTableView<?> tree() {
        return find(".tree-table-view", TreeTableView.class);
    }

    private <N extends Node> N find(String selector, Class<N> type) {
        return type.cast(stage.getScene().lookup(".sales " + selector));
    }

    private static long pausedMillis() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().matches(".*(Concurrent|Cycles).*"))
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }

    private static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
