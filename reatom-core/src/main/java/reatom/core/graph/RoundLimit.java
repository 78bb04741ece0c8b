package reatom.core.graph;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Stops updates that never settle. It learns which effects keep writing, and past the limit skips only those, so that
 * the others still end with the latest values.
 */
final class RoundLimit {
    /** Queues that empty within this many rounds need no watching. */
    static final int QUIET_ROUNDS = 50;

    private static final int MAX_ROUNDS = 100;
    private static final int MAX_NAMES = 10;

    private final Set<Object> writers = new HashSet<>();
    private final Set<String> names = new LinkedHashSet<>();
    private boolean reported;

    void takeTurn(Effect effect, int round) {
        Graph graph = effect.graph;
        if (round > 2 * MAX_ROUNDS || (round > MAX_ROUNDS && writers.contains(effect.identity()))) {
            skip(effect);
            return;
        }
        long writes = graph.writes;
        effect.takeTurn();
        if (graph.writes != writes && writers.add(effect.identity())) {
            names.add(effect.name());
            for (Link link = effect.firstSource; link != null; link = link.nextSource) {
                names.add(link.source.name());
            }
        }
    }

    private void skip(Effect effect) {
        effect.flags &= ~Node.NOTIFIED;
        Marks.rearm(effect);
        if (!reported) {
            reported = true;
            names.add(effect.name());
            effect.graph.report(new IllegalStateException(
                    "Updates did not settle after " + MAX_ROUNDS + " rounds. These keep changing each other: "
                            + names.stream().limit(MAX_NAMES).collect(Collectors.joining(", "))));
        }
    }
}
