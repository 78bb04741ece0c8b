package reatom.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import reatom.benchmark.peer.Peer;

/** Compares the libraries on the graphs. */
final class GraphReport {
    private GraphReport() {}

    static void print(List<Peer> peers, List<Shape> shapes) throws RunnerException {
        Map<Peer, Integer> glitches = Agreement.glitches(peers, shapes);
        Map<String, Double> nanos = new HashMap<>();
        for (RunResult result : Jmh.run(
                GraphBenchmark.class,
                options -> options.param("peer", names(peers)).param("shape", names(shapes)))) {
            nanos.put(result.getParams().getParam("shape") + result.getParams().getParam("peer"), Jmh.median(result));
        }
        Table table = new Table("Graph", peers.stream().map(peer -> peer.title).toList());
        BiFunction<Shape, Peer, Double> ratio =
                (shape, peer) -> nanos.get(shape.name() + peer) / nanos.get(shape.name() + Peer.REATOM);
        for (Shape shape : shapes) {
            table.row(
                    shape.title,
                    peers.stream()
                            .map(peer -> peer == Peer.REATOM
                                    ? Table.time(nanos.get(shape.name() + peer))
                                    : Table.ratio(ratio.apply(shape, peer)))
                            .toList());
        }
        table.row(
                "**Geometric mean of the first eight**",
                peers.stream()
                        .map(peer -> Table.ratio(Math.exp(shapes.stream()
                                .filter(Shape.IN_THE_MEAN::contains)
                                .mapToDouble(shape -> Math.log(ratio.apply(shape, peer)))
                                .average()
                                .orElse(Double.NaN))))
                        .toList());
        table.row(
                "Glitches in " + Agreement.WRITES + " writes to each",
                peers.stream().map(glitches::get).toList());
        table.print();
    }

    private static String[] names(List<? extends Enum<?>> constants) {
        return constants.stream().map(Enum::name).toArray(String[]::new);
    }
}
