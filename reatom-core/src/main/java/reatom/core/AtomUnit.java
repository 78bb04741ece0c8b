package reatom.core;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.AtomDefinition;
import reatom.core.graph.Node;
import reatom.core.graph.Unchecked;

/** An atom as users hold it. */
final class AtomUnit<T extends @Nullable Object> extends AtomDefinition implements Atom<T> {

    AtomUnit(@Nullable Object initial, @Nullable String name) {
        super(initial, name);
    }

    @Override
    public T get() {
        Node node = nodeAtHand();
        return Unchecked.cast(node != null ? node.read() : AtomReads.read(this, ContextGraph.currentFor(this)));
    }

    @Override
    public void set(T value) {
        setIn(ContextGraph.currentFor(this), value);
    }

    @Override
    public void update(UnaryOperator<T> change) {
        this.<T>updateIn(ContextGraph.currentFor(this), change);
    }

    @Override
    public void mutate(Consumer<? super T> change) {
        this.<T>mutateIn(ContextGraph.currentFor(this), change::accept);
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
