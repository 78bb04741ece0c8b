package reatom.javafx.tree;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers by their keys which rows are expanded, also while they are out of the tree, as under a filter. */
final class ExpandedKeys {
    private final @Nullable ExpandedKeys parent;
    private final @Nullable Object key;

    /** Only those that are open, or lead to one that is. */
    private @Nullable Map<@Nullable Object, ExpandedKeys> children;

    private boolean open;

    ExpandedKeys(@Nullable ExpandedKeys parent, @Nullable Object key) {
        this.parent = parent;
        this.key = key;
    }

    ExpandedKeys child(@Nullable Object childKey) {
        ExpandedKeys known = children == null ? null : children.get(childKey);
        return known != null ? known : new ExpandedKeys(this, childKey);
    }

    boolean isOpen() {
        return open;
    }

    void setOpen(boolean now) {
        open = now;
        register();
    }

    private void register() {
        if (parent == null) {
            return;
        }
        if (parent.children == null) {
            parent.children = new HashMap<>();
        }
        if (open || (children != null && !children.isEmpty())) {
            parent.children.put(key, this);
        } else {
            parent.children.remove(key);
        }
        parent.register();
    }
}
