package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.toProperty;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Group;
import javafx.scene.control.Label;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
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

/** Labels in a showing window, whose text is derived from a number. Layout and painting are not counted. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class SceneBenchmark {
    private static final int WRITES = 100_000;
    private static final int NODES = 10_000;

    @Param
    public Way way;

    private final Group root = new Group();
    private Label shown;
    private IntConsumer write;
    private int value = Shape.BASE;

    /** The ways to bind a label. Each makes a number of its own, and returns its setter. */
    public enum Way {
        PLAIN("Plain JavaFX binding"),
        PROPERTY("`toProperty`"),
        BIND("`bind`");

        final String title;

        Way(String title) {
            this.title = title;
        }

        IntConsumer connect(Label label) {
            if (this == PLAIN) {
                IntegerProperty count = new SimpleIntegerProperty();
                label.textProperty().bind(Bindings.createStringBinding(() -> "Count: " + count.get(), count));
                return count::set;
            }
            Atom<Integer> count = atom(0);
            if (this == PROPERTY) {
                label.textProperty().bind(toProperty(computed(() -> "Count: " + count.get())));
            } else {
                bind(label, Label::textProperty, () -> "Count: " + count.get());
            }
            return count::set;
        }
    }

    @Setup
    public void show() throws TimeoutException {
        Headless.start();
        Headless.show(() -> {
            shown = new Label();
            write = way.connect(shown);
            root.getChildren().add(shown);
            return root;
        });
    }

    @TearDown
    public void exit() {
        String text = Headless.call(shown::getText);
        Headless.stop();
        if (value != Shape.BASE && !text.equals("Count: " + value)) {
            throw new IllegalStateException(way + " shows " + text + " for " + value);
        }
    }

    @Benchmark
    @OperationsPerInvocation(WRITES)
    public void write() {
        Headless.run(() -> {
            for (int i = 0; i < WRITES; i++) {
                write.accept(++value);
            }
        });
    }

    /** Makes and binds the labels, adds them to the window, removes them and ends their bindings. */
    @Benchmark
    public void mount() {
        Headless.run(() -> {
            Label[] labels = new Label[NODES];
            for (int i = 0; i < NODES; i++) {
                labels[i] = new Label();
                way.connect(labels[i]);
            }
            Group screen = new Group(labels);
            root.getChildren().add(screen);
            root.getChildren().remove(screen);
            if (way != Way.BIND) {
                List.of(labels).forEach(label -> label.textProperty().unbind());
            }
        });
        // What was bound with bind stops by itself, in a task of its own.
        Headless.run(() -> {});
    }

    static void print() throws RunnerException {
        Map<String, Double> nanos = new HashMap<>();
        for (RunResult result : Jmh.run(SceneBenchmark.class, options -> options)) {
            nanos.put(result.getPrimaryResult().getLabel() + result.getParams().getParam("way"), Jmh.median(result));
        }
        Table table = new Table("Label", List.of("One write", "Bind, mount and unmount 10,000"));
        for (Way way : Way.values()) {
            table.row(way.title, List.of(cell(nanos, "write", way), cell(nanos, "mount", way)));
        }
        table.print();
    }

    private static String cell(Map<String, Double> nanos, String method, Way way) {
        double time = nanos.get(method + way);
        return Table.time(time)
                + (way == Way.PLAIN
                        ? ""
                        : String.format(Locale.ROOT, " (x%.2f)", time / nanos.get(method + Way.PLAIN)));
    }
}
