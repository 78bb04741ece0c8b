package reatom.benchmark.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The operations that the graphs are built from, in one library's own idiom. An instance holds one graph.
 *
 * @param <N> the library's observable integer
 */
public abstract class Library<N> {
    private final List<Runnable> disposers = new ArrayList<>();

    /** A writable node. */
    public record Source<N>(N node, IntConsumer write) {}

    public abstract Source<N> source(int initial);

    public abstract N map(N input, IntUnaryOperator function);

    public abstract N combine(N first, N second, IntBinaryOperator function);

    public abstract N sum(List<N> inputs);

    /** Follows one of two nodes, by whether the selector is even. */
    public abstract N choose(N selector, N ifEven, N ifOdd);

    /** Gathers the inputs in one array-valued node, and returns a node for each of its elements. */
    public abstract List<N> multiplex(List<N> inputs);

    /** Tells the observer the value now and after each change. */
    public abstract void observe(N node, IntConsumer observer);

    /** Detaches every observer, newest first. */
    public void dispose() {
        for (int i = disposers.size() - 1; i >= 0; i--) {
            disposers.get(i).run();
        }
        disposers.clear();
    }

    final void onDispose(Runnable disposer) {
        disposers.add(disposer);
    }
}
