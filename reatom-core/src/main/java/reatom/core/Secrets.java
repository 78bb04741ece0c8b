package reatom.core;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import reatom.core.graph.Definition;

/** Which units are secret. It is kept beside the units, so that the others pay nothing, and it keeps none alive. */
final class Secrets {
    private static final Set<Definition> MARKED = weakSet();

    /** For each unit that is not secret yet, those that become secret with it. */
    private static final Map<Definition, Set<Definition>> HEIRS = new WeakHashMap<>();

    /** Counts the marks. Written with the class locked. */
    private static volatile int version;

    private Secrets() {}

    static synchronized void mark(Definition unit) {
        Deque<Definition> waiting = new ArrayDeque<>(List.of(unit));
        while (!waiting.isEmpty()) {
            Definition next = waiting.pop();
            if (MARKED.add(next)) {
                version = version + 1;
            }
            Set<Definition> heirs = HEIRS.remove(next);
            if (heirs != null) {
                heirs.forEach(waiting::push);
            }
        }
    }

    static synchronized boolean isMarked(Definition unit) {
        return MARKED.contains(unit);
    }

    static synchronized List<Unit> marked() {
        return MARKED.stream().map(Units::of).toList();
    }

    static int version() {
        return version;
    }

    static synchronized void inherit(Definition unit, Definition source) {
        if (MARKED.contains(source)) {
            mark(unit);
        } else {
            HEIRS.computeIfAbsent(source, key -> weakSet()).add(unit);
        }
    }

    private static Set<Definition> weakSet() {
        return Collections.newSetFromMap(new WeakHashMap<>());
    }
}
