package reatom.benchmark;

import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import reatom.core.Atom;

/** What the FX thread gets done while a worker's action takes two seconds, and an update of a label is waiting. */
final class SlowActionReport extends AnimationTimer {
    private static final long SECONDS = 2;

    private final Atom<Integer> count = atom(0);
    private final List<Long> frames = new ArrayList<>();
    private final List<Long> reads = new ArrayList<>();

    private SlowActionReport() {}

    static void print() {
        Table table =
                new Table("For two seconds", List.of("Frames", "Longest frame", "Median `get()`", "Longest `get()`"));
        new SlowActionReport().measure(true);
        table.row("A worker sleeps outside any action", new SlowActionReport().measure(false));
        table.row("A worker sleeps in an action", new SlowActionReport().measure(true));
        table.print();
    }

    private List<Object> measure(boolean inAction) {
        Stage stage = Headless.show(() -> {
            Label label = new Label();
            bind(label, Label::textProperty, () -> "Count: " + count.get());
            return label;
        });
        CompletableFuture<Void> begun = new CompletableFuture<>();
        Runnable work = () -> {
            count.set(2);
            begun.complete(null);
            long start = System.nanoTime();
            while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(SECONDS)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
        };
        // The FX thread is kept busy until the action has begun, so that the update for the first write comes too late.
        Headless.run(() -> {
            frames.add(System.nanoTime());
            start();
            Platform.runLater(begun::join);
        });
        count.set(1);
        (inAction ? action(work) : work).run();
        Headless.run(() -> {
            stop();
            frames.add(System.nanoTime());
            stage.close();
        });
        Collections.sort(reads);
        long longest = IntStream.range(1, frames.size())
                .mapToLong(i -> frames.get(i) - frames.get(i - 1))
                .max()
                .orElseThrow();
        return List.of(
                reads.size(),
                Table.time((double) longest),
                Table.time((double) reads.get(reads.size() / 2)),
                Table.time((double) reads.get(reads.size() - 1)));
    }

    @Override
    public void handle(long now) {
        long before = System.nanoTime();
        count.get();
        reads.add(System.nanoTime() - before);
        frames.add(before);
    }
}
