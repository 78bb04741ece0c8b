package reatom.javafx.lifetime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import reatom.core.Disposable;

/** Makes a node and its descendants count as showing. They have no scene to tell them, so it watches their parents. */
public final class Mount implements Disposable {
    private static final Object COUNT = Mount.class;

    private final Node root;
    private final Set<Parent> watched = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ListChangeListener<Node> listener = this::childrenChanged;
    private boolean disposed;

    private Mount(Node root) {
        this.root = root;
    }

    /** Keeps {@code root} and whatever is or will be below it live, until the result is disposed. */
    public static Disposable of(Node root) {
        Mount mount = new Mount(requireNonNull(root, "node"));
        mount.count(1);
        mount.review(root);
        return mount;
    }

    static boolean covers(Node node) {
        for (Node above = node; above != null; above = above.getParent()) {
            if (above.hasProperties() && above.getProperties().containsKey(COUNT)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void dispose() {
        if (!disposed) {
            disposed = true;
            count(-1);
            Lifetime.discarding(() -> review(root));
        }
    }

    private void count(int change) {
        root.getProperties().compute(COUNT, (key, count) -> {
            int next = (count == null ? 0 : (Integer) count) + change;
            return next == 0 ? null : next;
        });
    }

    private void childrenChanged(ListChangeListener.Change<? extends Node> change) {
        List<Node> changed = new ArrayList<>();
        while (change.next()) {
            changed.addAll(change.getAddedSubList());
            changed.addAll(change.getRemoved());
        }
        changed.forEach(this::review);
    }

    private void review(Node node) {
        Lifetime lifetime = Owners.existing(node);
        if (lifetime != null) {
            lifetime.review();
        }
        if (node instanceof Parent parent) {
            boolean inside = !disposed && (node == root || watched.contains(node.getParent()));
            if (inside && watched.add(parent)) {
                parent.getChildrenUnmodifiable().addListener(listener);
            } else if (!inside && watched.remove(parent)) {
                parent.getChildrenUnmodifiable().removeListener(listener);
            }
            List.copyOf(parent.getChildrenUnmodifiable()).forEach(this::review);
        }
    }
}
