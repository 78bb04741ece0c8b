package reatom.benchmark;

import java.util.EnumSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import reatom.benchmark.peer.Library;
import reatom.benchmark.peer.Library.Source;

/** The graphs. */
public enum Shape {
    SINGLE("Atom, computed, effect"),
    CHAIN("Chain of 50"),
    BRANCHES("50 branches"),
    DIAMOND("Diamond of 5"),
    TRIANGLE("Triangle of 10"),
    UNCHANGED("Chain, first unchanged"),
    SWITCH("Switching sources"),
    GRID("Grid of 5 by 6"),
    MULTIPLEXER("100-way multiplexer"),
    LIFECYCLE("Create and dispose 10,000"),
    LAYERS("1,000 by 12 layers");

    /** The first eight, which make up the geometric mean. */
    static final List<Shape> IN_THE_MEAN = List.copyOf(EnumSet.range(SINGLE, GRID));

    /** Values start here, outside the cache of boxed integers. */
    static final int BASE = 1_000;

    final String title;

    Shape(String title) {
        this.title = title;
    }

    /** Builds the graph, with an observer from {@code observers} on each output, and returns the operation to measure. */
    <N> IntConsumer build(Library<N> library, Supplier<IntConsumer> observers) {
        Builder<N> graph = new Builder<>(library, observers);
        return switch (this) {
            case SINGLE -> graph.fromOneSource(head -> graph.chain(head, 1));
            case CHAIN -> graph.fromOneSource(head -> graph.chain(head, 50));
            case BRANCHES -> graph.branches(50);
            case DIAMOND ->
                graph.fromOneSource(head -> library.sum(
                        Stream.generate(() -> graph.chain(head, 1)).limit(5).toList()));
            case TRIANGLE ->
                graph.fromOneSource(head -> library.sum(Stream.iterate(head, node -> graph.chain(node, 1))
                        .limit(10)
                        .toList()));
            case UNCHANGED -> graph.fromOneSource(head -> graph.chain(library.map(head, n -> BASE), 4));
            case SWITCH ->
                graph.fromOneSource(
                        head -> library.choose(head, library.map(head, n -> n * 2), library.map(head, n -> -n)));
            case GRID -> graph.layers(5, 6, 5);
            case MULTIPLEXER -> graph.multiplexer(100);
            case LIFECYCLE -> value -> graph.createAndDispose(value, 10_000);
            case LAYERS -> graph.layers(1_000, 12, 4);
        };
    }

    record Builder<N>(Library<N> library, Supplier<IntConsumer> observers) {
        IntConsumer fromOneSource(UnaryOperator<N> output) {
            Source<N> head = library.source(BASE);
            observe(output.apply(head.node()));
            return head.write();
        }

        N chain(N head, int length) {
            N node = head;
            for (int i = 0; i < length; i++) {
                node = library.map(node, n -> n + 1);
            }
            return node;
        }

        IntConsumer branches(int count) {
            Source<N> head = library.source(BASE);
            for (int i = 0; i < count; i++) {
                int offset = i;
                observe(chain(library.map(head.node(), n -> n + offset), 1));
            }
            return head.write();
        }

        /** A row of sources and {@code depth} rows of computeds, each reading two neighbours in the row before. */
        IntConsumer layers(int width, int depth, int changing) {
            List<Source<N>> sources = sources(width);
            List<N> row = sources.stream().map(Source::node).toList();
            for (int layer = 0; layer < depth; layer++) {
                List<N> above = row;
                row = IntStream.range(0, width)
                        .mapToObj(i -> library.combine(above.get(i), above.get((i + 1) % width), Integer::sum))
                        .toList();
            }
            row.forEach(this::observe);
            return value ->
                    sources.get(value % changing * (width / changing)).write().accept(value);
        }

        IntConsumer multiplexer(int width) {
            List<Source<N>> sources = sources(width);
            library.multiplex(sources.stream().map(Source::node).toList()).forEach(output -> observe(chain(output, 1)));
            return value -> sources.get(value % width).write().accept(value);
        }

        /** Each group of four nodes is a source, two computeds and an observer. */
        void createAndDispose(int value, int nodes) {
            for (int i = 0; i < nodes / 4; i++) {
                observe(chain(library.source(value).node(), 2));
            }
            library.dispose();
        }

        private List<Source<N>> sources(int count) {
            return Stream.generate(() -> library.source(BASE)).limit(count).toList();
        }

        private void observe(N node) {
            library.observe(node, observers.get());
        }
    }
}
