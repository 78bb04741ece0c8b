package reatom.core;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.ActionDefinition;
import reatom.core.graph.Unchecked;

/** An action as users hold it. */
class ActionUnit<A extends @Nullable Object, R extends @Nullable Object> extends ActionDefinition
        implements Action<A, R> {

    ActionUnit(Function<? super A, ? extends R> body, @Nullable String name) {
        super(argument -> body.apply(Unchecked.<A>cast(argument)), name);
    }

    @Override
    public final R call(A argument) {
        return Unchecked.cast(callIn(ContextGraph.currentFor(this), argument));
    }

    @Override
    public boolean isConnected() {
        return Units.isConnected(this);
    }

    @Override
    public Unit origin() {
        return this;
    }
}
