package reatom.benchmark;

import static reatom.core.route.Routes.url;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import reatom.core.persist.JsonFileStorage;
import reatom.demo.account.Account;
import reatom.demo.account.AccountModel;
import reatom.demo.account.PasswordHash;
import reatom.demo.common.Disk;
import reatom.demo.shell.Shell;

/** The whole demo on a temporary data folder: its heap over many screen changes, and its edits with 100,000 todos. */
final class DemoReport {
    private static final Account ACCOUNT = new Account(UUID.randomUUID(), "ada", new PasswordHash(1, "AA==", "AA=="));
    private static final List<String> LINKS = List.of(
            "/todos",
            "/search",
            "/examples",
            "/settings",
            "/todos?filter=active",
            "/nowhere",
            "/examples?task=crud",
            "/login",
            "/signup",
            "/todos");
    private static final int SAMPLES = 300;

    private final Stage stage;

    private DemoReport(Stage stage) {
        this.stage = stage;
    }

    /** Runs in the built-in context, as the demo does: any other would keep each session's stored todos until it closes. */
    static void printSoak() throws TimeoutException, IOException {
        withWindow(stage -> new DemoReport(stage).soak());
    }

    static void printEdits() throws TimeoutException, IOException {
        withWindow(stage -> {
            visit("/todos");
            new DemoReport(stage).edit();
        });
    }

    /** Runs {@code suite} on the demo's window, with an empty data folder. */
    static void withWindow(Consumer<Stage> suite) throws TimeoutException, IOException {
        Headless.start();
        Path folder = Files.createTempDirectory("reatom-benchmark");
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            Disk.storage.set(storage);
            Stage stage = Headless.call(Stage::new);
            Headless.run(() -> Shell.open(stage, "/"));
            suite.accept(stage);
            Headless.run(stage::close);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void soak() {
        List<String> marks = new ArrayList<>();
        List<String> heap = new ArrayList<>();
        for (int change = 1; change <= 10_000; change++) {
            visit(LINKS.get((change - 1) % LINKS.size()));
            if (change % 2_000 == 0) {
                marks.add(String.format(Locale.ROOT, "%,d", change));
                heap.add(String.format(Locale.ROOT, "%.1f MB", liveBytes() / 1e6));
            }
        }
        Table table = new Table("Screen changes", marks);
        table.row("Live heap", heap);
        table.print();
    }

    static void visit(String link) {
        Headless.run(() -> {
            AccountModel.session.set(link.equals("/login") || link.equals("/signup") ? null : ACCOUNT);
            url().go(link);
        });
        settle();
    }

    /**
     * JavaFX keeps the cached image of each removed scroll pane softly reachable. Only two collections with no frame between
     * them clear that, and the next frame frees it.
     */
    private long liveBytes() {
        long least = Long.MAX_VALUE;
        for (int turn = 0; turn < 5; turn++) {
            System.gc();
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            Headless.run(() -> stage.getScene().setFill(Color.gray(Math.random())));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
        return least;
    }

    /** Prints the longest time between two frames while the samples arrive. */
    private void addSamples() {
        List<Long> frames = new ArrayList<>();
        AnimationTimer timer = Headless.call(() -> new AnimationTimer() {
            @Override
            public void handle(long pulse) {
                frames.add(System.nanoTime());
            }
        });
        Headless.run(() -> {
            frames.add(System.nanoTime());
            timer.start();
            find(".menu-button", MenuButton.class).getItems().get(0).fire();
        });
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(3));
        settle();
        Headless.run(timer::stop);
        long longest = IntStream.range(1, frames.size())
                .mapToLong(n -> frames.get(n) - frames.get(n - 1))
                .max()
                .orElseThrow();
        Table table = new Table("Adding 100,000 todos", List.of("Longest frame"));
        table.row("The samples", List.of(Table.time((double) longest)));
        table.print();
    }

    private void edit() {
        addSamples();
        TextField title = find("#new-todo", TextField.class);
        if (find(".todo-list", ListView.class).getItems().size() != 100_000) {
            throw new IllegalStateException("The sample todos are missing");
        }
        Table table = new Table("With 100,000 todos", List.of("Median", "99th percentile", "Median before layout"));
        table.row("Type a letter", time(n -> title.replaceText(0, title.getLength(), "todo " + n)));
        table.row(
                "Scroll by a screen",
                time(n -> find(".virtual-flow", VirtualFlow.class).scrollPixels(400)));
        table.row(
                "Tick a todo",
                time(n -> find(".todo .check-box", CheckBox.class).fire()));
        table.row("Add a todo", time(n -> {
            title.setText("todo " + n);
            title.fireEvent(new ActionEvent());
        }));
        ListView<String> stock = Headless.call(this::showStockList);
        table.row("Add a row to a stock list, and select it", time(n -> {
            stock.getItems().add("todo " + n);
            stock.getSelectionModel().selectLast();
            stock.scrollTo(stock.getItems().size() - 1);
        }));
        table.print();
    }

    /** Puts a list of plain texts, with no binding, in the place of the demo's. */
    private ListView<String> showStockList() {
        ListView<?> bound = find(".todo-list", ListView.class);
        ListView<String> stock = new ListView<>();
        stock.getStyleClass().add("todo-list");
        stock.getItems()
                .setAll(IntStream.range(0, 100_000)
                        .mapToObj(n -> "Sample todo " + n)
                        .toList());
        VBox.setVgrow(stock, Priority.ALWAYS);
        List<Node> page = ((Pane) bound.getParent()).getChildren();
        page.set(page.indexOf(bound), stock);
        return stock;
    }

    /** Times the FX thread's work for an edit, with styles and layout but without painting, after as many to warm up. */
    private List<String> time(IntConsumer edit) {
        List<long[]> runs = IntStream.range(0, 2 * SAMPLES)
                .mapToObj(n -> Headless.call(() -> {
                    long before = System.nanoTime();
                    edit.accept(n);
                    long edited = System.nanoTime();
                    stage.getScene().getRoot().applyCss();
                    stage.getScene().getRoot().layout();
                    return new long[] {System.nanoTime() - before, edited - before};
                }))
                .toList()
                .subList(SAMPLES, 2 * SAMPLES);
        double[] whole = runs.stream().mapToDouble(run -> run[0]).sorted().toArray();
        double[] edits = runs.stream().mapToDouble(run -> run[1]).sorted().toArray();
        return List.of(
                Table.time(whole[SAMPLES / 2]), Table.time(whole[SAMPLES * 99 / 100]), Table.time(edits[SAMPLES / 2]));
    }

    private <N extends Node> N find(String selector, Class<N> type) {
        return type.cast(stage.getScene().lookup(selector));
    }
}
