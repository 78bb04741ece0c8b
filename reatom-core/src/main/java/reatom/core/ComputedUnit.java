package reatom.core;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The definition of a computed. */
final class ComputedUnit<T extends @Nullable Object> extends ValueUnit<T> implements Computed<T> {
    final Supplier<?> derivation;

    ComputedUnit(Supplier<?> derivation, @Nullable String name) {
        super(name);
        this.derivation = derivation;
    }

    static <T extends @Nullable Object> ComputedUnit<T> withPrevious(
            T initial, UnaryOperator<T> derive, @Nullable String name) {
        ComputedUnit<T> unit = new ComputedUnit<>(new Initial(initial), name);
        Wiring.<T>aroundCompute(unit, (previous, next) -> derive.apply(previous));
        return unit;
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
    boolean derives() {
        return true;
    }

    @Override
    @Nullable
    Object derive(Node node) {
        Traits added = traits;
        if (added == null || added.computes.isEmpty()) {
            return derivation.get();
        }
        return Traits.through(added.computes.items(), node.lastGoodValue(), previous -> derivation.get());
    }

    /** Stands in for the derivation of a computed that receives its previous value, and holds the first one. */
    private record Initial(@Nullable Object get) implements Supplier<@Nullable Object> {}
}
