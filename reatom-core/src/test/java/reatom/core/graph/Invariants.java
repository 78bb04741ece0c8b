package reatom.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import reatom.core.Unit;
import reatom.core.lock.LockStates;
import reatom.core.lock.Publication;
import reatom.core.lock.ThreadState;

/** Checks what must hold between any two outermost calls. */
public final class Invariants {
    private Invariants() {}

    public static void check(List<? extends Unit> units) {
        Graph graph = Graph.of(ThreadState.get().current());
        require(
                LockStates.isFree(graph.lock) && graph.running == null && graph.run == 0 && graph.computing == 0,
                "the context is idle");
        require(graph.scheduler.effects.isEmpty() && graph.scheduler.hooks.isEmpty(), "nothing waits");
        require(Arrays.stream(graph.stack).allMatch(Objects::isNull), "the scratch stack is clear");
        for (Unit unit : units) {
            Node node = ((Definition) unit.origin()).findNode(graph);
            if (node != null) {
                checkSources(node);
                checkTargets(node);
            }
        }
    }

    private static void checkSources(Node node) {
        boolean connected = node.is(Node.EFFECT) || node.firstTarget != null;
        require(!node.is(Node.BUSY) && node.cursor == null, "no node is busy");
        require(!node.is(Node.UNPUBLISHED), "every write is published");
        require(
                !(node.unit instanceof AtomDefinition)
                        || node.is(Node.UNSET | Node.DERIVED)
                        || node.graph.publication.read(node)
                                == Objects.requireNonNullElse(node.value, Publication.NULL),
                "other threads see an atom's value");
        require(node.is(Node.FAILED) == (node.value instanceof Failure), "the flag follows the value");
        require(!node.is(Node.DERIVED) || node.is(Node.DETACHED) != connected, "detached means unconnected");
        require(!connected || !node.is(Node.STALE | Node.NOTIFIED), "what is connected is up to date");
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            require(link.target == node, "a source link points back");
            require((link.previousTarget != null) == connected, "a source knows exactly its connected targets");
            require(!connected || targets(link.source).contains(link), "a connected link is in its source's list");
        }
    }

    private static void checkTargets(Node node) {
        List<Link> targets = targets(node);
        for (int i = 0; i < targets.size(); i++) {
            Link link = targets.get(i);
            require(link.source == node, "a target link points back");
            require(
                    link.previousTarget == targets.get(Math.floorMod(i - 1, targets.size())),
                    "the list is doubly linked");
            require(!link.target.is(Node.DETACHED | Node.DISPOSED), "targets are connected");
            Link own = link.target.firstSource;
            while (own != null && own != link) {
                own = own.nextSource;
            }
            require(own != null, "a target knows its link");
            if (link.target.is(Node.EFFECT)) {
                checkSources(link.target);
            }
        }
    }

    private static List<Link> targets(Node node) {
        List<Link> targets = new ArrayList<>();
        for (Link link = node.firstTarget; link != null; link = link.nextTarget) {
            targets.add(link);
        }
        return targets;
    }

    private static void require(boolean holds, String invariant) {
        assertThat(holds).as(invariant).isTrue();
    }
}
