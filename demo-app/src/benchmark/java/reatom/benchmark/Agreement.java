package reatom.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import reatom.benchmark.peer.Library;
import reatom.benchmark.peer.Peer;

/** Checks that every library ends each write with the same values, and counts the other values that its observers saw. */
final class Agreement {
    static final int WRITES = 10;

    private Agreement() {}

    /** Returns each library's glitches, over all graphs. */
    static Map<Peer, Integer> glitches(List<Peer> peers, List<Shape> shapes) {
        Map<Peer, Integer> glitches = new LinkedHashMap<>();
        for (Shape shape : shapes) {
            List<List<Integer>> expected = Trace.of(Peer.FX_OBJECT, shape).finalValues;
            for (Peer peer : peers) {
                Trace trace = Trace.of(peer, shape);
                if (!trace.finalValues.equals(expected)) {
                    throw new IllegalStateException(
                            peer.title + " ends with other values than JavaFX on " + shape.title);
                }
                glitches.merge(peer, trace.glitches, Integer::sum);
            }
        }
        return glitches;
    }

    private record Trace(List<List<Integer>> finalValues, int glitches) {
        static Trace of(Peer peer, Shape shape) {
            Library<?> library = peer.create();
            List<List<Integer>> seen = new ArrayList<>();
            IntConsumer write = shape.build(library, () -> {
                List<Integer> values = new ArrayList<>();
                seen.add(values);
                return values::add;
            });
            List<List<Integer>> finalValues = new ArrayList<>();
            int glitches = 0;
            for (int i = 1; i <= WRITES; i++) {
                write.accept(Shape.BASE + i);
                finalValues.add(seen.stream()
                        .map(values -> values.get(values.size() - 1))
                        .toList());
                for (List<Integer> values : seen) {
                    Integer last = values.get(values.size() - 1);
                    glitches += (int) values.stream()
                            .skip(1)
                            .filter(value -> !value.equals(last))
                            .count();
                    values.subList(0, values.size() - 1).clear();
                }
            }
            library.dispose();
            return new Trace(finalValues, glitches);
        }
    }
}
