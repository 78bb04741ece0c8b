package reatom.javafx.tree;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.event.EventDispatchChain;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;

/** The row of one key. Its {@link ChildRows} reads the children when the row is first asked about them. */
final class BoundTreeItem<T> extends TreeItem<T> {
    /** Among more siblings, a row off the screen does not learn whether it is a leaf: JavaFX asks all above the screen. */
    private static final int FEW_SIBLINGS = 256;

    final TreeBinding<T> binding;
    final @Nullable BoundTreeItem<T> above;
    final int depth;

    private final ExpandedKeys expansion;

    /** False in the constructor, where JavaFX already calls the methods below. */
    private boolean ready;

    private @Nullable ChildRows<T> branch;
    private boolean dropped;

    /** Makes the hidden root. */
    BoundTreeItem(TreeBinding<T> binding) {
        this.binding = binding;
        above = null;
        depth = 0;
        expansion = new ExpandedKeys(null, null);
        setExpanded(true);
        ready = true;
    }

    BoundTreeItem(BoundTreeItem<T> above, @Nullable Object key, T item) {
        super(item);
        this.above = above;
        binding = above.binding;
        depth = above.depth + 1;
        expansion = above.expansion.child(key);
        setExpanded(expansion.isOpen());
        ready = true;
        if (isExpanded()) {
            branch();
        }
    }

    @Override
    public boolean isLeaf() {
        if (!ready) {
            return true;
        }
        if (!isExpanded() && hasManySiblings() && !isFollowing() && !binding.isSelected(this)) {
            return false;
        }
        branch().demand(isExpanded());
        return super.isLeaf();
    }

    @Override
    public ObservableList<TreeItem<T>> getChildren() {
        branch().demand(true);
        return super.getChildren();
    }

    /**
     * The control and its models listen at the root. They would miscount a change of the rows, and one that cannot be seen,
     * so {@link TreeBinding} tells them of it afterwards.
     */
    @Override
    public EventDispatchChain buildEventDispatchChain(EventDispatchChain tail) {
        if (!ready || (above == null && binding.isMuted())) {
            return tail;
        }
        return isReachable()
                ? super.buildEventDispatchChain(tail)
                : binding.muted(() -> super.buildEventDispatchChain(tail));
    }

    /** Returns the children as they are, without reading anything. */
    ObservableList<TreeItem<T>> childList() {
        return super.getChildren();
    }

    /**
     * Also starts to listen to the expansion. A row without that property is smaller, and quicker for JavaFX to pass in its
     * walk from the top to each cell. The first expansion is not missed: JavaFX asks {@link #isLeaf} before it tells listeners.
     */
    ChildRows<T> branch() {
        if (branch == null) {
            branch = new ChildRows<>(this);
            if (above != null) {
                expandedProperty().addListener(property -> toggled());
            }
        }
        return branch;
    }

    /** Returns whether it is in the tree, with all rows above it expanded. */
    boolean isReachable() {
        for (BoundTreeItem<T> item = this; item.above != null; item = item.above) {
            if (item.dropped || !item.above.isExpanded()) {
                return false;
            }
        }
        return true;
    }

    boolean hasManySiblings() {
        // Not from the child list: JavaFX walks to the root for each request of that, and this runs for every row above
        // the screen.
        return above != null && above.branch().size() > FEW_SIBLINGS;
    }

    boolean isFollowing() {
        return branch != null && branch.isFollowing();
    }

    /** Takes the item that its key has now. */
    void update(T item) {
        if (item != getValue()) {
            if (!Objects.equals(item, getValue())) {
                binding.noteChange();
            }
            setValue(item);
            if (isFollowing()) {
                branch().refresh();
            }
        }
    }

    void drop() {
        dropped = true;
        release();
    }

    /** Stops following the children, here and below. */
    void release() {
        if (branch != null) {
            branch.release();
        }
    }

    /** Returns the items below this row that have been read, whether or not they have a row. */
    Stream<T> knownItems() {
        return branch == null ? Stream.empty() : branch.knownItems();
    }

    private void toggled() {
        boolean expanded = isExpanded();
        if (!dropped) {
            expansion.setOpen(expanded);
        }
        if (!expanded && branch != null) {
            branch.close();
        }
        binding.toggled(this);
    }
}
