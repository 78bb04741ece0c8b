package reatom.core.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries a change that {@code mutate} has made inside a value through the computeds that depend on that value.
 *
 * <p>Equality cannot see such a change. If a computed returns the mutated value, or a part or a view of it, then its
 * earlier result has changed too, and still equals the new one. So each change in place gets a number. A computed
 * passes that number on to its dependants, unless its result {@linkplain FixedValues cannot change in place}.
 */
final class InPlaceChanges {
    private InPlaceChanges() {}

    /** Tells the dependants of {@code atom} that its value was changed in place. A rollback cannot undo that, so it tells again. */
    static void announce(Node atom) {
        Graph graph = atom.graph;
        Object value = atom.lastGoodValue();
        atom.flags |= Node.MUTABLE;
        if (graph.mutations == 0) {
            graph.reasonsForCare++;
        }
        atom.extras().mutation = ++graph.mutations;
        atom.store(value);
        Transaction.onRollback(graph, () -> {
            if (atom.value == value) {
                announce(atom);
            }
        });
    }

    /** Announces a change in each atom from which the value of {@code view}, such as a lens, may have come. */
    static void announceInSources(Node view) {
        Set<Node> reached = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(view));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (!node.hasValue() || FixedValues.staysAsItIs(node.value)) {
                continue;
            }
            if (node.unit instanceof AtomDefinition atom && !atom.isStateless()) {
                announce(node);
            } else {
                Links.sources(node).stream().filter(reached::add).forEach(open::push);
            }
        }
    }

    /** Called before a run. Returns whether each source still holds the very object that the last run read. */
    static boolean readsSameObjects(Node node) {
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            if (link.seen != link.source.value || link.source.mayBeStale()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of the newest change in place that a source of {@code node} may hold, or 0. */
    static long newestInSources(Node node) {
        long newest = 0;
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            newest = Math.max(newest, InnerNodes.lastMutation(link.source));
        }
        return newest;
    }

    /** Returns whether a change after the one numbered {@code since} has reached {@code computed}, or may be on its way. */
    static boolean mayReach(Node computed, long since) {
        Set<Node> reached = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(computed));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (InnerNodes.lastMutation(node) > since) {
                return true;
            }
            if (!node.hasValue() || (node.mayBeStale() && !FixedValues.staysAsItIs(node.value))) {
                Links.sources(node).stream().filter(reached::add).forEach(open::push);
            }
        }
        return false;
    }

    /**
     * Called after a run that gave {@code next}. Returns whether a change in place may have reached the node's value since the
     * run before.
     *
     * @param inOldSources what {@link #newestInSources} gave before the run, which may have dropped the mutated source
     */
    static boolean reach(Node node, @Nullable Object next, boolean readSameObjects, long inOldSources) {
        long newest = Math.max(inOldSources, newestInSources(node));
        if (newest == 0 || newest <= node.extras().mutationSeen) {
            return false;
        }
        node.extras().mutationSeen = newest;
        if (FixedValues.staysAsItIs(next) && FixedValues.staysAsItIs(node.value)) {
            return false;
        }
        node.flags |= Node.MUTABLE;
        node.extras().mutation = newest;
        // A new result from the same objects is a view or a copy. A copy can be compared, and so can what the user
        // compares.
        return next == node.value
                || !readSameObjects
                || !(node.unit.hasOwnEquality() || FixedValues.isCopyOfFixedItems(next));
    }
}
