package reatom.core.lock;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The published value of an atom with a derivation. It holds until a change is published for anything that it derives from,
 * which any thread can check.
 */
public final class DerivedValue {
    /** An atom that derives from more nodes is read with the lock, since they are walked at each change. */
    public static final int MAX_NODES = 64;

    private final Object value;
    private final Publishable[] nodes;
    private final int[] publications;

    /** Takes the value of an atom that derives from {@code nodes}, which include itself. */
    public DerivedValue(@Nullable Object value, List<? extends Publishable> nodes) {
        this.value = value == null ? Publication.NULL : value;
        this.nodes = nodes.toArray(Publishable[]::new);
        this.publications = nodes.stream().mapToInt(node -> node.publications).toArray();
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
