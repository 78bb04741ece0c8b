package reatom.benchmark;

import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import reatom.benchmark.peer.Peer;

/** Compares the engine with the released one on the small graphs, each graph's two runs back to back. */
final class ReleaseReport {
    private static final String CLASS_PATH = "java.class.path";

    private ReleaseReport() {}

    static void print() throws Exception {
        String released = ReleasedCore.classPath();
        Table table = new Table("Graph", List.of("Released", "Now", "Ratio", "Bytes a write, released", "Now"));
        double logSum = 0;
        for (Shape shape : Shape.IN_THE_MEAN) {
            RunResult before = run(shape, released);
            RunResult now = run(shape, System.getProperty(CLASS_PATH));
            double ratio = Jmh.median(now) / Jmh.median(before);
            logSum += Math.log(ratio);
            table.row(
                    shape.title,
                    List.of(
                            Table.time(Jmh.median(before)),
                            Table.time(Jmh.median(now)),
                            Table.ratio(ratio),
                            bytes(before),
                            bytes(now)));
        }
        table.row(
                "**Geometric mean**",
                List.of("", "", Table.ratio(Math.exp(logSum / Shape.IN_THE_MEAN.size())), "", ""));
        table.print();
        System.out.println(
                "\nThe bytes are those of the graphs' boxed values. The memory suite counts the engine's own.");
    }

    /** JMH gives its forks the class path that this property names. */
    private static RunResult run(Shape shape, String classPath) throws RunnerException {
        String own = System.setProperty(CLASS_PATH, classPath);
        try {
            return Jmh.run(
                            GraphBenchmark.class,
                            options -> options.param("peer", Peer.REATOM.name())
                                    .param("shape", shape.name())
                                    .addProfiler(GCProfiler.class))
                    .iterator()
                    .next();
        } finally {
            System.setProperty(CLASS_PATH, own);
        }
    }

    private static long bytes(RunResult result) {
        return Math.round(result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
}
