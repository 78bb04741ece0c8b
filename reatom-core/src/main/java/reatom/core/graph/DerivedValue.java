package reatom.core.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The published value of an atom with a derivation. It holds until a change is published for anything that it derives from,
 * which any thread can check.
 */
final class DerivedValue {
    /** An atom that derives from more nodes is read with the lock, since they are walked at each change. */
    private static final int MAX_NODES = 64;

    private final Object value;
    private final Node[] nodes;
    private final int[] publications;

    private DerivedValue(Object value, List<Node> nodes) {
        this.value = value;
        this.nodes = nodes.toArray(Node[]::new);
        this.publications = nodes.stream().mapToInt(node -> node.publications).toArray();
    }

    /** Returns null if a read of {@code atom} could run a derivation. The context is held, and all writes are published. */
    static @Nullable DerivedValue of(Node atom) {
        List<Node> nodes = new ArrayList<>(List.of(atom));
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node.is(Node.DIRTY | Node.BUSY | Node.FAILED) || !(node.unit instanceof ValueDefinition)) {
                return null;
            }
            for (Link link = node.firstSource; link != null; link = link.nextSource) {
                Node source = link.source;
                if (link.version != source.version || link.seen != source.value || nodes.size() > MAX_NODES) {
                    return null;
                }
                if (!nodes.contains(source)) {
                    nodes.add(source);
                }
            }
        }
        return new DerivedValue(atom.value == null ? Publication.NULL : atom.value, nodes);
    }

    /** Returns the value as it would be published for a stored atom, or null if it may be out of date. For any thread. */
    @Nullable
    Object ifCurrent() {
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i].publications != publications[i]) {
                return null;
            }
        }
        return value;
    }
}
