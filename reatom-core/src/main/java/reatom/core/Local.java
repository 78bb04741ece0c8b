package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Supplier;
import reatom.core.graph.Node;
import reatom.core.graph.Unchecked;

/**
 * A key to data that is kept for each context, and dropped when the context closes. Unlike an atom's value, the data
 * is neither tracked nor rolled back.
 *
 * <p><b>For authors of extensions.</b> Keep the key in a constant. The data lives as long as the context or the unit
 * that it is attached to.
 *
 * @param <T> the type of the data
 */
public final class Local<T> {

    /** Creates a key that differs from every other. */
    public Local() {}

    /** Returns the data of the current context, made by {@code create} on first use. Later uses take no lock. */
    public T ofContext(Supplier<? extends T> create) {
        ContextGraph graph = ContextGraph.current();
        Object found = graph.locals.get(this);
        return found != null ? Unchecked.cast(found) : graph.batch(() -> in(graph, graph.locals, create));
    }

    /**
     * Like {@link #ofContext}, but never waits for the context, so it suits code that defines units. {@code create} must
     * have no side effects and read no atom: racing threads may each run it, and all get the one result that is kept.
     */
    public T ofContextUnlocked(Supplier<? extends T> create) {
        ContextGraph graph = ContextGraph.current();
        Object found = graph.locals.get(this);
        if (found == null && graph.isClosed()) {
            throw new IllegalStateException("The context is closed");
        }
        return Unchecked.cast(found != null ? found : keep(graph.locals, create.get()));
    }

    /** Returns the data of {@code unit} in the current context, made by {@code create} on first use. Evaluates nothing. */
    public T ofUnit(Unit unit, Supplier<? extends T> create) {
        ContextGraph graph = ContextGraph.current();
        return graph.batch(
                () -> in(graph, Units.definition(unit).nodeIn(graph).extras().locals(), create));
    }

    /**
     * Returns the data of the running computed, action or effect, which lasts from run to run.
     *
     * @throws IllegalStateException if none is running
     */
    public T ofRunningUnit(Supplier<? extends T> create) {
        ContextGraph graph = ContextGraph.current();
        Node host = graph.isActive() ? graph.host() : null;
        if (host == null) {
            throw new IllegalStateException("This call works only inside a computed, an action or an effect");
        }
        return in(graph, host.extras().locals(), create);
    }

    private T in(ContextGraph graph, Map<Object, Object> locals, Supplier<? extends T> create) {
        Object found = locals.get(this);
        return Unchecked.cast(found != null ? found : keep(locals, graph.detached(create)));
    }

    private Object keep(Map<Object, Object> locals, Object created) {
        Object earlier = locals.putIfAbsent(this, requireNonNull(created, "create returned null"));
        return earlier != null ? earlier : created;
    }
}
