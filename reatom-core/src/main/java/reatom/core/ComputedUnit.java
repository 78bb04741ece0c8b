package reatom.core;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.check.BindingCheck;
import reatom.core.check.Checks;
import reatom.core.graph.ComputedDefinition;
import reatom.core.graph.Node;
import reatom.core.graph.Unchecked;

/** A computed as users hold it. */
final class ComputedUnit<T extends @Nullable Object> extends ComputedDefinition implements Computed<T> {

    ComputedUnit(Supplier<?> derivation, @Nullable String name) {
        super(Checks.isOn() ? BindingCheck.<@Nullable Object>aroundDerivation(derivation) : derivation, name);
    }

    static <T extends @Nullable Object> ComputedUnit<T> withPrevious(
            T initial, UnaryOperator<T> derive, @Nullable String name) {
        ComputedUnit<T> unit = new ComputedUnit<>(new Initial(initial), name);
        Wiring.<T>aroundCompute(unit, (previous, next) -> derive.apply(previous));
        return unit;
    }

    @Override
    public T get() {
        Node node = nodeAtHand();
        return Unchecked.cast(node != null ? node.read() : readLocked(ContextGraph.currentFor(this)));
    }

    @Override
    public boolean isConnected() {
        return Units.isConnected(this);
    }

    @Override
    public Unit origin() {
        return this;
    }

    @Override
    public String toString() {
        return Units.print(this);
    }
}
