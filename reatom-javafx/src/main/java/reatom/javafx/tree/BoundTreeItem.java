package reatom.javafx.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.event.EventDispatchChain;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;
import reatom.javafx.column.KnownChildren;
import reatom.javafx.property.ValueComparison;

/** The row of one key. Its {@link ChildRows} reads the children when the row is first asked about them. */
final class BoundTreeItem<T> extends TreeItem<T> implements KnownChildren<T> {
    /** Among more siblings, a row off the screen does not learn whether it is a leaf: JavaFX asks all above the screen. */
    private static final int FEW_SIBLINGS = 256;

    final TreeBinding<T> binding;
    final @Nullable BoundTreeItem<T> above;
    final int depth;

    final @Nullable Object key;

    /** Stands for this row among the {@link ExpandedKeys}, once they hold one of its children. */
    private @Nullable Object asParent;

    /** False in the constructor, where JavaFX already calls the methods below. */
    private boolean ready;

    private @Nullable ChildRows<T> branch;
    private boolean dropped;

    /** Makes the hidden root. */
    BoundTreeItem(TreeBinding<T> binding) {
        this.binding = binding;
        above = null;
        depth = 0;
        key = null;
        setExpanded(true);
        ready = true;
    }

    BoundTreeItem(BoundTreeItem<T> above, @Nullable Object key, T item) {
        super(item);
        this.above = above;
        binding = above.binding;
        depth = above.depth + 1;
        this.key = key;
        ExpandedKeys.Memory memory = binding.expandedKeys.take(above.asParent, key, item);
        if (memory != null) {
            asParent = memory.below();
            setExpanded(memory.open());
        }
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
        if (!ready || (above == null && binding.isMuted()) || (branch != null && branch.isSilent())) {
            return tail;
        }
        if (binding.buildsChain) {
            // The event's target has looked at all rows above it.
            return super.buildEventDispatchChain(tail);
        }
        binding.buildsChain = true;
        try {
            return isReachable()
                    ? super.buildEventDispatchChain(tail)
                    : binding.muted(() -> super.buildEventDispatchChain(tail));
        } finally {
            binding.buildsChain = false;
        }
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
            if (!ValueComparison.same(item, getValue())) {
                binding.noteChange();
            }
            setValue(item);
            if (isFollowing()) {
                branch().refresh();
            }
        }
    }

    boolean isDropped() {
        return dropped;
    }

    /** Ends this row and those below it, and remembers which were expanded. */
    void drop() {
        List<BoundTreeItem<T>> rows = withBelow(row -> true);
        // From the bottom, so that a closed row is remembered if it leads to an open one.
        for (int i = rows.size() - 1; i >= 0; i--) {
            BoundTreeItem<T> row = rows.get(i);
            row.dropped = true;
            if (row.isExpanded() || row.asParent != null) {
                requireNonNull(row.above).remember(row.key, row.getValue(), row.isExpanded(), row.asParent);
                binding.running().ifPresent(change -> change.left(row));
            }
        }
        release();
    }

    private void remember(@Nullable Object childKey, T item, boolean open, @Nullable Object below) {
        asParent = asParent != null ? asParent : new Object();
        binding.expandedKeys.remember(asParent, childKey, item, open, below);
    }

    /** Passes the expansion of this dropped row on to its item under {@code parent}, which has the row {@code next} or none. */
    void moveExpansion(BoundTreeItem<T> parent, T item, @Nullable BoundTreeItem<T> next) {
        ExpandedKeys.Memory memory = binding.expandedKeys.take(requireNonNull(above).asParent, key, null);
        if (memory != null && next == null) {
            parent.remember(key, item, memory.open(), memory.below());
        } else if (memory != null && next != null) {
            next.asParent = memory.below();
            next.setExpanded(memory.open());
        }
    }

    /** Stops following the children, here and below. */
    void release() {
        for (BoundTreeItem<T> row : withBelow(BoundTreeItem::isFollowing)) {
            if (row.branch != null) {
                row.branch.stopFollowing();
            }
        }
    }

    @Override
    public List<TreeItem<T>> knownChildren() {
        if (isExpanded() && isReachable()) {
            return getChildren();
        }
        // A row that can be seen reads its children for its arrow.
        if ((isReachable() && isLeaf()) || branch == null) {
            return List.of();
        }
        List<TreeItem<T>> known = new ArrayList<>(branch.rows());
        branch.knownItems().forEach(item -> known.add(new TreeItem<>(item)));
        return known;
    }

    /** Returns the items below this row that have been read, whether or not they have a row. */
    Stream<T> knownItems() {
        return withBelow(row -> true).stream()
                .flatMap(row -> row.branch == null ? Stream.empty() : row.branch.knownItems().stream());
    }

    /**
     * Returns this row and, level by level, the children that were made for each row that passes {@code enter}. It reads nothing,
     * and does not recurse, as a tree may be deeper than the stack.
     */
    List<BoundTreeItem<T>> withBelow(Predicate<BoundTreeItem<T>> enter) {
        List<BoundTreeItem<T>> rows = new ArrayList<>(List.of(this));
        for (int i = 0; i < rows.size(); i++) {
            BoundTreeItem<T> row = rows.get(i);
            if (enter.test(row) && row.branch != null) {
                rows.addAll(row.branch.rows());
            }
        }
        return rows;
    }

    private void toggled() {
        if (!isExpanded() && branch != null) {
            branch.close();
        }
        binding.toggled(this);
    }
}
