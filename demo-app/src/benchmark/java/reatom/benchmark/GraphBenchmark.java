package reatom.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
import reatom.benchmark.peer.Peer;

/** One write to each graph in each library. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class GraphBenchmark {
    private static final long WARM_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

    @Param
    public Shape shape;

    @Param
    public Peer peer;

    private Workload workload;

    /** Runs all the small graphs first, so that the JIT compiler sees the mix of types that an application would give it. */
    @Setup
    public void build() {
        List<Workload> others = Stream.concat(Shape.IN_THE_MEAN.stream(), Stream.of(Shape.MULTIPLEXER))
                .map(other -> new Workload(peer.create(), other))
                .toList();
        for (long end = System.nanoTime() + WARM_NANOS * others.size(); System.nanoTime() < end; ) {
            others.forEach(Workload::next);
        }
        others.forEach(other -> other.library.dispose());
        workload = new Workload(peer.create(), shape);
        // An application's graph is old. That matters, because storing a young value in it costs a write barrier.
        System.gc();
    }

    @Benchmark
    public int write() {
        return workload.next();
    }
}
