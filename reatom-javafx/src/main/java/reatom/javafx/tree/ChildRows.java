package reatom.javafx.tree;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Disposable;
import reatom.core.Unit;
import reatom.core.check.LibraryUnits;
import reatom.javafx.cell.StatusItem;
import reatom.javafx.view.KeyedList;

/**
 * Keeps the child rows of one row equal to the children of its item. It subscribes to those children when they are
 * first needed, and until the row can no longer be seen. A collapsed row learns only whether it has any children. If
 * so, it gets one stand-in child.
 */
final class ChildRows<T> extends KeyedList<T, BoundTreeItem<T>> {
    /** The most splices that are cheaper than filling the list anew. */
    private static final int FEW = 512;

    final BoundTreeItem<T> row;

    private final TreeBinding<T> binding;
    private final Atom<Request<T>> request;
    private final Computed<ChildrenSnapshot<T>> children = LibraryUnits.mark(computed(this::read, "children"));
    private ChildrenSnapshot<T> shown = ChildrenSnapshot.without(ChildrenSnapshot.State.NONE);
    private @Nullable Disposable following;

    /** Guarded by the context. */
    private @Nullable Supplier<List<T>> ordered;

    private boolean open;
    private boolean refreshing;
    private boolean silent;

    private record Request<T>(T item, boolean open) {}

    ChildRows(BoundTreeItem<T> row) {
        super(row.binding.source.key());
        this.row = row;
        binding = row.binding;
        request = atom(new Request<>(row.getValue(), false));
    }

    /** May run on any thread that holds the context, so it touches no row. */
    private ChildrenSnapshot<T> read() {
        Request<T> asked = request.get();
        Predicate<? super T> leaf = binding.source.leaf();
        if (asked.open() || row.depth == 0) {
            if (ordered == null) {
                ordered = binding.order.apply(this::items, row.depth);
            }
            return ChildrenSnapshot.read(ordered, true);
        }
        return leaf != null
                ? ChildrenSnapshot.guess(() -> leaf.test(asked.item()))
                : ChildrenSnapshot.read(this::items, false);
    }

    @SuppressWarnings("unchecked") // The list is only read.
    private List<T> items() {
        TreeSource<T> source = binding.source;
        T item = request.get().item();
        List<? extends T> items;
        if (row.depth == 0) {
            items = source.roots().get();
        } else {
            items = source.leaf() != null && source.leaf().test(item)
                    ? null
                    : source.children().apply(item);
        }
        return items == null ? List.of() : (List<T>) items;
    }

    boolean isFollowing() {
        return following != null;
    }

    /** Makes sure that the row knows whether it has children, and that they have their rows if {@code withRows}. */
    void demand(boolean withRows) {
        if (!needs(withRows)) {
            return;
        }
        binding.quietly(() -> {
            boolean reachable = row.isReachable();
            // JavaFX is about to count the expanded rows below, and trusts the counts that it has of them.
            var unused = row.withBelow(below -> {
                boolean due =
                        below == row || (below.isExpanded() && below.branch().needs(true));
                if (due) {
                    below.branch().follow(withRows || below != row, reachable);
                }
                return due && below.isExpanded();
            });
        });
    }

    private boolean needs(boolean withRows) {
        return !refreshing && (following == null || (withRows && !open));
    }

    private void follow(boolean withRows, boolean reachable) {
        open |= withRows;
        refresh();
        if (following == null && reachable) {
            following = binding.follow(this, children);
        }
    }

    /** Returns whether the item has children now, which may have no rows yet. */
    boolean hasItems() {
        return !children.get().items.isEmpty();
    }

    boolean isAt(ChildrenSnapshot<T> reading) {
        return shown == reading;
    }

    /** Catches up with the children. The root's events must be muted. */
    void refresh() {
        request.set(new Request<>(row.getValue(), open));
        ChildrenSnapshot<T> next = children.get();
        if (next == shown) {
            return;
        }
        if (next.state == ChildrenSnapshot.State.UNOPENED) {
            binding.running().ifPresent(change -> change.hiddenChanged(row, shown.items, next.items));
        }
        if (following == null || shown.isUnread()) {
            binding.missingRows.lookThrough(row, next.items);
        }
        shown = next;
        refreshing = true;
        try {
            switch (next.state) {
                case NONE, LOADED -> showRows(next.items);
                case UNOPENED -> {
                    if (row.childList().isEmpty()) {
                        showStandIn();
                    }
                }
                case LOADING -> showStatus(binding.source.loadingText(), false);
                case FAILED -> fail(Objects.requireNonNull(next.failure));
            }
        } finally {
            refreshing = false;
        }
    }

    /** Catches up with everything that is followed, at and below this row. */
    void refreshAll() {
        var unused = row.withBelow(below -> {
            boolean due = below == row || below.isFollowing();
            if (due) {
                below.branch().refresh();
            }
            return due;
        });
    }

    /** It only gives the row its arrow. So its event goes to nobody, which spares a walk through all rows above. */
    private void showStandIn() {
        silent = true;
        try {
            showStatus("", false);
        } finally {
            silent = false;
        }
    }

    boolean isSilent() {
        return silent;
    }

    private void showRows(List<? extends T> items) {
        ObservableList<TreeItem<T>> list = row.childList();
        boolean hadStatus = list.size() != size();
        Optional<List<Splice<BoundTreeItem<T>>>> splices;
        try {
            splices = advance(items);
        } catch (RuntimeException refused) {
            binding.rethrowAtStart(refused);
            fail(refused);
            return;
        }
        binding.running().ifPresent(change -> change.beforeSplicing(row));
        if (!hadStatus && splices.filter(ChildRows::areFew).isPresent() && trySplicing(list, splices.get())) {
            return;
        }
        if (list.size() == 1 && list.get(0) instanceof StatusItem) {
            list.setAll(rows());
            binding.noteChange();
        } else {
            // In one step, JavaFX would search the new children for each old one.
            list.clear();
            list.addAll(rows());
            binding.noteChange();
        }
    }

    /** Gives up where the list has other rows than a splice removes, as after a sort policy has sorted it in place. */
    private boolean trySplicing(ObservableList<TreeItem<T>> list, List<Splice<BoundTreeItem<T>>> splices) {
        for (Splice<BoundTreeItem<T>> splice : splices) {
            int end = splice.index() + splice.removed().size();
            if (!splice.removed().equals(list.subList(splice.index(), end))) {
                return false;
            }
            list.remove(splice.index(), end);
            list.addAll(splice.index(), splice.added());
            binding.noteChange();
        }
        return true;
    }

    private static boolean areFew(List<? extends Splice<?>> splices) {
        return splices.stream().mapToInt(splice -> 1 + splice.removed().size()).sum() <= FEW;
    }

    private void fail(Throwable failure) {
        showStatus(Objects.requireNonNullElse(failure.getMessage(), failure.toString()), true);
        binding.context.report(failure);
    }

    /** Rows that are there stay through a reload, and through its failure. */
    private void showStatus(String text, boolean failed) {
        if (size() == 0) {
            row.childList().clear();
            row.childList().add(new StatusItem<>(text, failed));
            binding.noteStatus();
        }
    }

    /** Lets go of all that is below the row, which has been collapsed. Its rows are kept for the next time. */
    void close() {
        open = false;
        rows().forEach(BoundTreeItem::release);
        if (following != null) {
            binding.quietly(this::refresh);
        }
    }

    void stopFollowing() {
        open = false;
        if (following != null) {
            following.dispose();
            following = null;
        }
    }

    List<? extends T> knownItems() {
        return shown.items;
    }

    @Override
    protected BoundTreeItem<T> create(@Nullable Object id, T item) {
        BoundTreeItem<T> made = new BoundTreeItem<>(row, id, item);
        binding.running().ifPresent(change -> change.arrived(made));
        return made;
    }

    @Override
    protected void update(BoundTreeItem<T> below, T item) {
        below.update(item);
    }

    @Override
    protected void drop(BoundTreeItem<T> below) {
        below.drop();
    }

    @Override
    protected String name() {
        return row.depth > 0
                ? "one parent in a tree"
                : binding.source.roots() instanceof Unit unit ? unit.name() : "a tree's roots";
    }
}
