package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import reatom.core.Atom;
import reatom.javafx.ReatomFx;

/** What a handler that edits 20,000 atoms costs inside {@code showAndWait}, against outside. Each atom has an effect. */
final class DialogReport {
    private static final int ATOMS = 20_000;
    private static final int ROUNDS = 15;
    private static final int RUNS = 5;

    private DialogReport() {}

    static void print() throws TimeoutException {
        Headless.start();
        Headless.run(() -> {
            ReatomFx.install();
            List<Atom<Integer>> atoms =
                    Stream.generate(() -> atom(0)).limit(ATOMS).toList();
            atoms.forEach(atom -> effect(atom::get));
            Runnable edits = () -> atoms.forEach(atom -> atom.set(atom.get() + 1));
            Table table =
                    new Table("20,000 edits", List.of("Outside", "In a dialog", "Ratio", "In a second one", "Ratio"));
            table.row("In one batch", compare(() -> batch(edits)));
            table.row("One by one", compare(edits));
            table.print();
        });
    }

    /** The three places take turns, so that the compiler and the machine treat them alike. */
    private static List<String> compare(Runnable handler) {
        double[][] times = new double[3][ROUNDS];
        for (int round = -ROUNDS; round < ROUNDS; round++) {
            for (int dialogs = 0; dialogs < times.length; dialogs++) {
                times[dialogs][Math.max(round, 0)] = inDialogs(dialogs, () -> time(handler));
            }
        }
        double[] medians = Stream.of(times).mapToDouble(DialogReport::median).toArray();
        return List.of(
                Table.time(medians[0]),
                Table.time(medians[1]),
                Table.ratio(medians[1] / medians[0]),
                Table.time(medians[2]),
                Table.ratio(medians[2] / medians[0]));
    }

    private static double time(Runnable handler) {
        long start = System.nanoTime();
        for (int run = 0; run < RUNS; run++) {
            handler.run();
        }
        return (double) (System.nanoTime() - start) / RUNS;
    }

    /** Opens each dialog from a batch, as a handler does. */
    private static double inDialogs(int dialogs, DoubleSupplier measure) {
        if (dialogs == 0) {
            return measure.getAsDouble();
        }
        double[] result = new double[1];
        Stage dialog = new Stage();
        dialog.setScene(new Scene(new Pane(), 100, 100));
        Platform.runLater(() -> {
            result[0] = inDialogs(dialogs - 1, measure);
            dialog.close();
        });
        batch(dialog::showAndWait);
        return result[0];
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
