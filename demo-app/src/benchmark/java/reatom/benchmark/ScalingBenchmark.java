package reatom.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import reatom.benchmark.peer.Library;
import reatom.benchmark.peer.Peer;

/** How the cost grows with the number of nodes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class ScalingBenchmark {
    @Param({"1000", "10000", "100000"})
    public int nodes;

    @Param({"Chain", "Branches", "Create and dispose"})
    public String graph;

    private IntConsumer operation;
    private int value = Shape.BASE;
    private int seen;

    @Setup
    public void build() {
        operation = build(Peer.REATOM.create());
        System.gc();
    }

    private <N> IntConsumer build(Library<N> library) {
        Shape.Builder<N> builder = new Shape.Builder<>(library, () -> next -> seen += next);
        return switch (graph) {
            case "Chain" ->
                builder.fromOneSource(head -> {
                    N node = head;
                    // Observing as it grows keeps the first evaluation shallow.
                    for (int i = 0; i < nodes; i += 500) {
                        node = builder.chain(node, 500);
                        library.observe(node, next -> seen += next);
                    }
                    return node;
                });
            case "Branches" -> builder.branches(nodes / 3);
            default -> next -> builder.createAndDispose(next, nodes);
        };
    }

    @Benchmark
    public int write() {
        operation.accept(++value);
        return seen;
    }

    static void print() throws RunnerException {
        Map<String, List<Double>> nanos = new LinkedHashMap<>();
        for (RunResult result : Jmh.run(ScalingBenchmark.class, options -> options)) {
            nanos.computeIfAbsent(result.getParams().getParam("graph"), name -> new ArrayList<>())
                    .add(Jmh.median(result));
        }
        Table table = new Table("Nodes", List.of("1,000", "10,000", "100,000"));
        nanos.forEach((name, times) -> table.row(
                name,
                IntStream.range(0, times.size())
                        .mapToObj(i -> Table.time(times.get(i))
                                + (i == 0
                                        ? ""
                                        : String.format(Locale.ROOT, " (x%.1f)", times.get(i) / times.get(i - 1))))
                        .toList()));
        table.print();
    }
}
