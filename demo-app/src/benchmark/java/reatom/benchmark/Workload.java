package reatom.benchmark;

import java.util.function.IntConsumer;
import reatom.benchmark.peer.Library;

/** One built graph and the series of values written to it. */
final class Workload {
    /** Keeps weakly referenced listeners alive. */
    final Library<?> library;

    private final IntConsumer operation;
    private int step;
    private int seen;

    Workload(Library<?> library, Shape shape) {
        this.library = library;
        this.operation = shape.build(library, () -> value -> seen += value);
    }

    /** Makes one write, and returns what the observers have summed up. */
    int next() {
        step = (step + 1) & 0xFFFFF;
        operation.accept(Shape.BASE + step);
        return seen;
    }
}
