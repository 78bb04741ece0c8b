package reatom.core.graph;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A unit as users hold it: its name, its code, and its {@link Node} in each context that uses it.
 *
 * <p>A unit refers to its nodes, but a context has no strong reference to them. So the state of a unit is collected
 * together with the unit.
 */
public abstract class Definition {
    /** The given name, or with the checks on a {@link UnitWatcher}, which knows it. */
    private @Nullable Object label;

    /** The node used last. Read without a lock: its context is final, and the rest is touched only by that context's holder. */
    @Nullable
    Node node;

    /** Every node, once a second context uses this unit. Guarded by this object's monitor. */
    private @Nullable IdentityHashMap<Graph, Node> nodes;

    @Nullable
    UnitExtensions traits;

    Definition(@Nullable String givenName) {
        this.label = givenName;
    }

    public final @Nullable String givenName() {
        return label instanceof UnitWatcher watcher ? watcher.givenName() : (String) label;
    }

    public final @Nullable UnitWatcher watcher() {
        return label instanceof UnitWatcher watcher ? watcher : null;
    }

    /** Called before anything uses this unit. */
    public final void setWatcher(UnitWatcher watcher) {
        label = watcher;
    }

    /** The word that stands for this unit when it has no name. */
    abstract String kind();

    abstract Node createNode(Graph graph);

    /** Whether the value comes from a derivation. */
    public boolean derives() {
        return false;
    }

    /** Runs the derivation of a unit that {@link #derives}. */
    @Nullable
    Object derive(Node node) {
        throw new IllegalStateException(name() + " has no derivation");
    }

    final boolean equal(@Nullable Object previous, @Nullable Object value) {
        UnitExtensions added = traits;
        BiPredicate<@Nullable Object, @Nullable Object> equality = added == null ? null : added.equality;
        return equality == null ? equalByDefault(previous, value) : equality.test(value, previous);
    }

    final boolean hasOwnEquality() {
        return traits != null && traits.equality != null;
    }

    /** Not {@code Objects.equals}, which shares its type profile with the whole program and so is never inlined. */
    static boolean equalByDefault(@Nullable Object previous, @Nullable Object value) {
        return previous == value || (previous != null && previous.equals(value));
    }

    /** Returns whether anything was ever added to this unit, such as a hook or the write function of a writable computed. */
    public final boolean isExtended() {
        return traits != null;
    }

    /** Returns whether any middleware wraps this unit's updates. */
    public final boolean hasUpdateMiddleware() {
        UnitExtensions added = traits;
        return added != null && !added.updates.isEmpty();
    }

    public final synchronized UnitExtensions traits() {
        if (traits == null) {
            traits = new UnitExtensions();
        }
        return traits;
    }

    /** Returns the context that used this unit last, if any. */
    public final @Nullable Graph lastGraph() {
        Node cached = node;
        return cached == null ? null : cached.graph;
    }

    /** Returns this unit's node in {@code graph}, if it has one, and quickly if it was used there last. */
    public final @Nullable Node knownNode(Graph graph) {
        Node cached = node;
        return cached != null && cached.graph == graph ? cached : findNode(graph);
    }

    /** Returns this unit's node in a context that the caller holds, creating it if need be. */
    public final Node nodeIn(Graph graph) {
        Node cached = node;
        return cached != null && cached.graph == graph ? cached : switchTo(graph);
    }

    public final synchronized @Nullable Node findNode(Graph graph) {
        if (nodes != null) {
            return nodes.get(graph);
        }
        return node != null && node.graph == graph ? node : null;
    }

    final synchronized List<Node> allNodes() {
        if (nodes != null) {
            return List.copyOf(nodes.values());
        }
        return node == null ? List.of() : List.of(node);
    }

    private synchronized Node switchTo(Graph graph) {
        Node found = findNode(graph);
        if (found == null) {
            found = createNode(graph);
            found.flags |= watcher() != null && this instanceof ValueDefinition ? Node.WATCHED : 0;
            graph.registry.add(found);
            if (nodes == null && node != null) {
                nodes = new IdentityHashMap<>(2);
                nodes.put(node.graph, node);
            }
            if (nodes != null) {
                nodes.put(graph, found);
            }
        }
        node = found;
        return found;
    }

    final synchronized void forget(Graph graph) {
        if (nodes != null) {
            nodes.remove(graph);
        }
        if (node != null && node.graph == graph) {
            node = null;
        }
    }

    public final void requireUnused(String addition) {
        if (allNodes().stream().anyMatch(used -> !used.is(Node.UNSET))) {
            throw new IllegalStateException("Cannot give " + name() + " " + addition
                    + " after it was read or written: extend it where it is created");
        }
    }

    /** Returns the given name, or a generated one. */
    public final String name() {
        String given = givenName();
        if (given != null) {
            return given;
        }
        UnitWatcher watcher = watcher();
        return kind() + "#" + (watcher != null ? watcher.line() : Integer.toHexString(System.identityHashCode(this)));
    }

    @Override
    public String toString() {
        return name();
    }
}
