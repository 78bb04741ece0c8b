package reatom.core;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Links;
import reatom.core.graph.Node;

/**
 * What a context holds for a unit at one moment. {@link Context#inspect} makes it without running or connecting
 * anything.
 *
 * <p><b>For authors of extensions.</b> This is for tools that show state, which must also ask {@link Wiring#isSecret}.
 *
 * @param hasValue false for an action, after a throw, and before the first value
 * @param value the stored value
 * @param error the cached exception
 * @param stale whether the next read will check the sources
 * @param sources the units read in the last run, in order
 * @param dependants the connected units that read this one
 * @param subscribers the names of the effects and subscriptions that read this one
 */
public record UnitState(
        boolean hasValue,
        @Nullable Object value,
        @Nullable Throwable error,
        boolean stale,
        List<Unit> sources,
        List<Unit> dependants,
        List<String> subscribers) {

    static UnitState of(@Nullable Node node) {
        if (node == null) {
            return new UnitState(false, null, null, false, List.of(), List.of(), List.of());
        }
        Set<Node> targets = Links.targets(node);
        return new UnitState(
                node.hasValue(),
                node.hasValue() ? node.lastGoodValue() : null,
                node.error(),
                node.mayBeStale(),
                units(Links.sources(node)),
                units(targets),
                targets.stream().filter(Node::isEffect).map(Node::name).toList());
    }

    private static List<Unit> units(Set<Node> nodes) {
        return nodes.stream()
                .filter(node -> !node.isEffect())
                .map(node -> Units.of(node.unit))
                .toList();
    }
}
