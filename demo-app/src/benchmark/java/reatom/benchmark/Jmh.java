package reatom.benchmark;

import java.util.Collection;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs one benchmark class, with JMH's own output in a log under {@code target}. */
final class Jmh {
    private Jmh() {}

    static Collection<RunResult> run(Class<?> benchmark, UnaryOperator<ChainedOptionsBuilder> configure)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "\\.")
                .shouldFailOnError(true)
                .output("target/" + benchmark.getSimpleName() + ".log");
        return new Runner(configure.apply(options).build()).run();
    }

    /** The median of the iterations, which a busy neighbour disturbs less than their mean. */
    static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
