package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.graph.Definition;
import reatom.core.graph.Graph;
import reatom.core.graph.InnerNodes;
import reatom.core.graph.Node;

/**
 * Makes the computeds that hold the state of operators. A state is immutable, so it is per context, and a rollback or a
 * throw leaves the last one whole.
 */
final class OperatorState {
    private OperatorState() {}

    /** Derives each state from the one before it, which at first is null. */
    static <S> Supplier<S> derive(Function<@Nullable S, S> next, @Nullable String name) {
        Computed<@Nullable S> state = Reatom.<@Nullable S>computed(null, next::apply, name);
        return () -> requireNonNull(state.get());
    }

    /** Returns the engine of the current context, for the computeds that belong to one state. */
    static Graph currentGraph() {
        Computed<Boolean> probe = Reatom.computed(() -> true);
        Reatom.<Boolean>peek(probe);
        return requireNonNull(((Definition) probe).lastGraph());
    }

    /** Returns the node of a new computed that belongs to one state, whose context the caller holds. */
    static Node nodeOf(Computed<?> computed, Graph graph) {
        return InnerNodes.nodeOf((Definition) computed, graph);
    }

    /** Gives a value its type back. Each operator knows what its rows hold. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    static <V> V cast(@Nullable Object content) {
        return (V) content;
    }
}
