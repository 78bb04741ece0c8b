package reatom.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a context holds for a unit at one moment. Taking it evaluates and connects nothing.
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
        Set<Unit> sources = new LinkedHashSet<>();
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            sources.add(link.source.unit);
        }
        Set<Node> targets = new LinkedHashSet<>();
        for (Link link = node.firstTarget; link != null; link = link.nextTarget) {
            targets.add(link.target);
        }
        boolean hasValue = node.unit instanceof ValueUnit && !node.is(Node.UNSET | Node.NEVER_RAN | Node.FAILED);
        return new UnitState(
                hasValue,
                hasValue ? node.value : null,
                node.value instanceof Failure failure ? failure.error : null,
                node.mayBeStale(),
                List.copyOf(sources),
                targets.stream()
                        .filter(target -> !target.is(Node.EFFECT))
                        .<Unit>map(target -> target.unit)
                        .toList(),
                targets.stream()
                        .filter(target -> target.is(Node.EFFECT))
                        .map(Node::name)
                        .toList());
    }
}
