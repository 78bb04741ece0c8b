package reatom.core;

import org.jspecify.annotations.Nullable;
import reatom.core.check.CheckedUnit;
import reatom.core.check.Checks;
import reatom.core.graph.Effect;
import reatom.core.graph.EffectQueue;
import reatom.core.graph.Graph;

/** An effect as users hold it. */
class EffectUnit extends Effect implements Disposable {

    EffectUnit(Graph graph, EffectQueue queue, @Nullable Runnable body, @Nullable String name) {
        super(graph, queue, body, name == null && body != null && Checks.isOn() ? CheckedUnit.nameOfEffect() : name);
    }

    /** Runs this effect for the first time, and returns it. */
    final Disposable started() {
        start();
        return this;
    }

    @Override
    public final void dispose() {
        ((ContextGraph) graph).ifOpen(this::stop);
    }
}
