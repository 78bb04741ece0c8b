package reatom.core;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Node;

/**
 * Thrown to the readers of a computed that depends on itself. The message names the computeds in the cycle. You can
 * catch it where your users write the dependencies, as in a spreadsheet. The reader runs again when the cycle is gone.
 */
public final class CycleException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /** The names of the computeds, in the order in which they read each other. */
    private final ArrayList<String> path = new ArrayList<>();

    private transient @Nullable Node start;

    CycleException(Node start) {
        this.start = start;
        path.add(start.name());
    }

    void passedThrough(Node node) {
        if (start != null) {
            path.add(0, node.name());
            if (start == node) {
                start = null;
            }
        }
    }

    @Override
    public String getMessage() {
        return "A computed depends on itself: " + String.join(" -> ", path);
    }
}
