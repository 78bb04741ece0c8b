package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.javafx.ReatomFx.bind;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import reatom.core.Atom;

/** How long the FX thread waits for the lock, while four threads write without pause to an atom that a label shows. */
final class ContentionReport {
    private static final int WARM_UP = 1_000;
    private static final int SAMPLES = 5_000;

    private final Atom<Long> count = atom(0L);
    private volatile boolean writing = true;

    private ContentionReport() {}

    static void print() throws TimeoutException, InterruptedException {
        Headless.start();
        new ContentionReport().measure();
        SlowActionReport.print();
    }

    private void measure() throws InterruptedException {
        Stage stage = Headless.show(() -> {
            Label label = new Label();
            bind(label, Label::textProperty, () -> "Count: " + count.get());
            return label;
        });
        List<Thread> writers =
                Stream.generate(() -> new Thread(this::write)).limit(4).toList();
        long start = System.nanoTime();
        writers.forEach(Thread::start);
        long[] waits = new long[WARM_UP + SAMPLES];
        for (int i = 0; i < waits.length; i++) {
            Thread.sleep(1);
            waits[i] = Headless.call(this::timeLock);
        }
        writing = false;
        for (Thread writer : writers) {
            writer.join();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Headless.run(stage::close);

        double[] sorted =
                Arrays.stream(waits).skip(WARM_UP).sorted().asDoubleStream().toArray();
        Table table = new Table("Four writers", List.of("Median", "99th percentile", "Longest", "Writes a second"));
        table.row(
                "The FX thread's wait",
                List.of(
                        Table.time(sorted[SAMPLES / 2]),
                        Table.time(sorted[SAMPLES * 99 / 100]),
                        Table.time(sorted[SAMPLES - 1]),
                        String.format(Locale.ROOT, "%.1f million", count.get() / seconds / 1e6)));
        table.print();
    }

    private void write() {
        while (writing) {
            count.update(n -> n + 1);
        }
    }

    /** The time until the lock is held, without the binding that may run as it is released. */
    private long timeLock() {
        long before = System.nanoTime();
        return batch(() -> System.nanoTime() - before);
    }
}
