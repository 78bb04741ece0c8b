package reatom.benchmark;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs one benchmark class, with JMH's own output in a log under {@code target}. */
final class Jmh {
    static final int ROUNDS = Integer.getInteger("rounds", 3);

    private Jmh() {}

    /**
     * Runs every case in several rounds, and returns the fastest result of each. Busy neighbours slow a virtual machine for
     * seconds on end, so forks in a row would not do.
     */
    static Collection<RunResult> run(Class<?> benchmark, UnaryOperator<ChainedOptionsBuilder> configure)
            throws RunnerException {
        return run(benchmark, ROUNDS, configure);
    }

    static Collection<RunResult> run(Class<?> benchmark, int rounds, UnaryOperator<ChainedOptionsBuilder> configure)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "\\.")
                .shouldFailOnError(true)
                .output("target/" + benchmark.getSimpleName() + ".log");
        Options chosen = configure.apply(options).build();
        Map<String, RunResult> fastest = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (RunResult result : new Runner(chosen).run()) {
                fastest.merge(result.getParams().id(), result, (a, b) -> median(a) <= median(b) ? a : b);
            }
        }
        return fastest.values();
    }

    /** The median of the iterations, which a busy neighbour disturbs less than their mean. */
    static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
