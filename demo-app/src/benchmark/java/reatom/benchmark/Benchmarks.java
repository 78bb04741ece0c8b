package reatom.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import reatom.benchmark.peer.Peer;

/** Runs the suites named on the command line, or all, and prints their tables. They share a JVM, so their order is fixed. */
public final class Benchmarks {
    private static final Map<String, Suite> SUITES = new LinkedHashMap<>();

    static {
        // First, because links that other suites leave for reuse would make the sizes look smaller.
        SUITES.put("memory", MemoryReport::print);
        SUITES.put("graphs", () -> GraphReport.print(List.of(Peer.values()), List.of(Shape.values())));
        SUITES.put("released", ReleaseReport::print);
        SUITES.put("scaling", ScalingBenchmark::print);
        SUITES.put("scene", SceneBenchmark::print);
        SUITES.put("lists", ListBenchmark::print);
        SUITES.put("trees", TreeBenchmark::print);
        SUITES.put("databases", DatabaseReport::print);
        SUITES.put("glazed", QueryReport::printBesideGlazed);
        SUITES.put("queries", QueryReport::print);
        SUITES.put("growth", GrowthReport::print);
        SUITES.put("contention", ContentionReport::print);
        SUITES.put("dialogs", DialogReport::print);
        SUITES.put("debugging", DebuggingBenchmark::print);
        SUITES.put("demo", DemoReport::printSoak);
        SUITES.put("todos", DemoReport::printEdits);
        SUITES.put("sales", SalesReport::print);
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> names = arguments.length == 0 || arguments[0].equals("all")
                ? List.copyOf(SUITES.keySet())
                : List.of(arguments[0].split(","));
        if (!SUITES.keySet().containsAll(names)) {
            throw new IllegalArgumentException(
                    "No such suite among " + names + ". Choose from " + SUITES.keySet() + " or all");
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        for (String name : SUITES.keySet().stream().filter(names::contains).toList()) {
            System.out.println("\n## " + name);
            SUITES.get(name).run();
        }
        System.exit(0);
    }

    private interface Suite {
        void run() throws Exception;
    }
}
