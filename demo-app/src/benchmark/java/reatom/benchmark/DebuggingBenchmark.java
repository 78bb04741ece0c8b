package reatom.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.TimeUnit;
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
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.debug.Debug;
import reatom.core.debug.model.Inspection;

/**
 * What the logger and the inspector add to a write that reaches a computed and a subscriber. The logger's lines are made
 * and dropped, and the inspector records without its window.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class DebuggingBenchmark {
    private static final String NEVER = "Never started";
    private static final String STOPPED = "Started and stopped";
    private static final String LOGGER = "Logger on";
    private static final String INSPECTOR = "Inspector on";

    @Param({NEVER, STOPPED, LOGGER, INSPECTOR})
    public String tools;

    private final Atom<Integer> count = Reatom.atom(0, "count");
    private final Action<Integer, Void> assign = Reatom.action(count::set, "assign");
    private int value = Shape.BASE;
    private int seen;

    @Setup
    public void start() {
        Reatom.computed(() -> count.get() * 2, "twice").subscribe(next -> seen += next);
        List<Disposable> started = new ArrayList<>();
        if (tools.equals(LOGGER) || tools.equals(STOPPED)) {
            started.add(Debug.startLogger(options -> options.logger(new Drain())));
        }
        if (tools.equals(INSPECTOR) || tools.equals(STOPPED)) {
            started.add(new Inspection(Context.current()));
        }
        if (tools.equals(STOPPED)) {
            for (int i = 0; i < 1000; i++) {
                call();
            }
            started.forEach(Disposable::dispose);
        }
    }

    @Benchmark
    public int write() {
        count.set(++value);
        return seen;
    }

    @Benchmark
    public int call() {
        assign.call(++value);
        return seen;
    }

    static void print() throws RunnerException {
        Map<String, String> times = new HashMap<>();
        for (RunResult result : Jmh.run(DebuggingBenchmark.class, options -> options)) {
            String method = result.getPrimaryResult().getLabel();
            times.put(method + result.getParams().getParam("tools"), Table.time(Jmh.median(result)));
        }
        Table table = new Table("Logger and inspector", List.of("Write", "Action call"));
        for (String row : List.of(NEVER, STOPPED, LOGGER, INSPECTOR)) {
            table.row(row, List.of(times.get("write" + row), times.get("call" + row)));
        }
        table.print();
    }

    private final class Drain implements System.Logger {
        @Override
        public String getName() {
            return "drain";
        }

        @Override
        public boolean isLoggable(Level level) {
            return true;
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
            seen += message.length();
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
            seen += format.length();
        }
    }
}
