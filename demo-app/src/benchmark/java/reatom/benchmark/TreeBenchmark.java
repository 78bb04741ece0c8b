package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.bindTree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;

/** Edits in a showing tree table with a selected row. The figures count CSS and layout, but not painting. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class TreeBenchmark {
    private static final List<Integer> SIZES = List.of(1_000, 100_000);
    private static final int REPEATS = 10;

    @Param
    public Change change;

    /** The number of leaves. Every other node has ten children. */
    @Param({"1000", "100000"})
    public int size;

    private IntConsumer step;
    private int steps;
    private int ids;

    private record Folder(int id, Atom<String> name, ListAtom<Folder> children) {}

    /** What is timed. Unless it says otherwise, the path to the first leaf is expanded. */
    public enum Change {
        RENAME("Rename a row in view"),
        INSERT("Add a row in view, or take that back"),
        INSERT_HIDDEN("The same in a collapsed branch"),
        RENAME_SORTED("Sorted by name: rename a row in view, which moves it"),
        INSERT_ALL_OPEN("Every row expanded: add a row in view, or take that back");

        final String title;

        Change(String title) {
            this.title = title;
        }
    }

    @Setup
    public void prepare() throws TimeoutException {
        Headless.start();
        Folder top = grow(size);
        TreeTableView<Folder> table = Headless.call(() -> table(top));
        Headless.show(() -> table);
        Folder parent = top;
        while (!parent.children().get().get(0).children().get().isEmpty()) {
            parent = parent.children().get().get(change == Change.INSERT_HIDDEN ? 9 : 0);
        }
        ListAtom<Folder> siblings = parent.children();
        Folder extra = grow(1);
        step = count -> {
            if (change == Change.RENAME || change == Change.RENAME_SORTED) {
                siblings.get().get(0).name().set(count % 2 == 0 ? "z" : "a");
            } else if (count % 2 == 0) {
                siblings.add(0, extra);
            } else {
                siblings.removeAt(0);
            }
            table.applyCss();
            table.layout();
        };
    }

    private Folder grow(int leaves) {
        int id = ids++;
        List<Folder> children = IntStream.range(0, leaves == 1 ? 0 : 10)
                .mapToObj(i -> grow(leaves / 10))
                .toList();
        return new Folder(id, atom("folder " + (1_000_000 + id)), listAtom(children));
    }

    private TreeTableView<Folder> table(Folder top) {
        TreeTableView<Folder> table = new TreeTableView<>();
        TreeTableColumn<Folder, String> name =
                addColumn(table, "Name", folder -> folder.name().get());
        bindTree(table, top.children(), folder -> folder.children().get(), Folder::id);
        if (change == Change.RENAME_SORTED) {
            table.getSortOrder().add(name);
        }
        expand(table.getRoot());
        bindSelection(table, atom(table.getTreeItem(9).getValue()));
        return table;
    }

    private void expand(TreeItem<Folder> parent) {
        for (TreeItem<Folder> row : parent.getChildren().subList(0, change == Change.INSERT_ALL_OPEN ? 10 : 1)) {
            if (!row.getValue().children().get().isEmpty()) {
                row.setExpanded(true);
                expand(row);
            }
        }
    }

    @TearDown
    public void exit() {
        Headless.stop();
    }

    @Benchmark
    public void run() {
        Headless.run(() -> {
            for (int i = 0; i < REPEATS; i++) {
                step.accept(steps++);
            }
        });
    }

    static void print() throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : Jmh.run(TreeBenchmark.class, 1, options -> options)) {
            times.put(
                    result.getParams().getParam("change") + result.getParams().getParam("size"),
                    Jmh.median(result) / REPEATS);
        }
        Table table = new Table("Change", List.of("1,111 nodes", "111,111 nodes"));
        for (Change change : Change.values()) {
            table.row(
                    change.title,
                    SIZES.stream()
                            .map(size -> Table.time(times.getOrDefault(change.name() + size, Double.NaN)))
                            .toList());
        }
        table.print();
        DeepTreeBenchmark.print();
    }
}
