package reatom.benchmark;

import static reatom.javafx.ReatomFx.bindTree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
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

/** Expands a showing tree that is one chain of rows, from the top to the bottom, and lays it out. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class DeepTreeBenchmark {
    @Param({"250", "1000"})
    public int depth;

    @Param({"true", "false"})
    public boolean bound;

    private TreeView<Integer> tree;

    @Setup
    public void prepare() throws TimeoutException {
        Headless.start();
        tree = Headless.call(TreeView::new);
        Headless.show(() -> tree);
    }

    @TearDown
    public void exit() {
        Headless.stop();
    }

    @Benchmark
    public void run() {
        Headless.run(() -> {
            if (bound) {
                bindTree(tree, () -> List.of(1), level -> level < depth ? List.of(level + 1) : null, level -> level);
            } else {
                tree.setRoot(chain());
            }
            for (TreeItem<Integer> row = tree.getRoot();
                    !row.isLeaf();
                    row = row.getChildren().get(0)) {
                row.setExpanded(true);
            }
            tree.applyCss();
            tree.layout();
        });
    }

    private TreeItem<Integer> chain() {
        TreeItem<Integer> top = new TreeItem<>(depth);
        for (int level = depth - 1; level >= 0; level--) {
            TreeItem<Integer> above = new TreeItem<>(level);
            above.getChildren().add(top);
            top = above;
        }
        return top;
    }

    static void print() throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : Jmh.run(DeepTreeBenchmark.class, options -> options)) {
            times.put(result.getParams().getParam("depth") + result.getParams().getParam("bound"), Jmh.median(result));
        }
        Table table = new Table("Expand a chain of rows", List.of("bindTree", "Stock tree"));
        for (int levels : List.of(250, 1000)) {
            table.row(
                    levels + " levels",
                    Stream.of(true, false)
                            .map(ours -> Table.time(times.getOrDefault("" + levels + ours, Double.NaN)))
                            .toList());
        }
        table.print();
    }
}
