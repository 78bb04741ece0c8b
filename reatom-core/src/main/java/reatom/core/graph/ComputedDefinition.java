package reatom.core.graph;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The definition of a computed. */
public abstract class ComputedDefinition extends ValueDefinition {
    final Supplier<?> derivation;

    protected ComputedDefinition(Supplier<?> derivation, @Nullable String name) {
        super(name);
        this.derivation = derivation;
    }

    @Override
    String kind() {
        return "computed";
    }

    @Override
    Node createNode(Graph graph) {
        return new Node(graph, this, derivation instanceof Initial initial ? initial.get() : null, Node.NEW_COMPUTED);
    }

    @Override
    public boolean derives() {
        return true;
    }

    @Override
    @Nullable
    Object derive(Node node) {
        UnitExtensions added = traits;
        if (added == null || added.computes.isEmpty()) {
            return derivation.get();
        }
        return UnitExtensions.through(added.computes.items(), node.lastGoodValue(), previous -> derivation.get());
    }

    /** Stands in for the derivation of a computed that receives its previous value, and holds the first one. */
    public record Initial(@Nullable Object get) implements Supplier<@Nullable Object> {}
}
