package reatom.javafx.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.AwaitedItem;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.RowMoves;

/**
 * Follows the rows of a tree through one batch. A row that leaves one parent while its item comes to another has moved: its
 * expansion, its selection and its focus go along. The control is told of the change with no details.
 */
final class TreeChange<T> implements RowMoves {
    private final TreeControl<T> tree;
    private final Function<? super T, ?> key;
    private final IntFunction<@Nullable TreeItem<T>> before;
    private final ToIntFunction<TreeItem<T>> after;

    private final Map<Integer, BoundTreeItem<T>> followed = new HashMap<>();
    private final List<BoundTreeItem<T>> leftOpen = new ArrayList<>();
    private final Set<BoundTreeItem<T>> made = new HashSet<>();
    private final Deque<Supplier<List<Arrival<T>>>> arrivals = new ArrayDeque<>();
    private final Map<BoundTreeItem<T>, Arrival<T>> moved = new HashMap<>();

    private @Nullable TreeItem<T> placed;
    private IntSupplier place = () -> -1;

    /** An item that is new under a parent. It has no row there if the parent is collapsed. */
    private record Arrival<T>(
            BoundTreeItem<T> parent, T item, @Nullable BoundTreeItem<T> row) {}

    TreeChange(TreeControl<T> tree, Function<? super T, ?> key) {
        this.tree = tree;
        this.key = key;
        before = tree.itemFinder();
        after = tree.rowFinder();
    }

    void left(BoundTreeItem<T> row) {
        leftOpen.add(row);
    }

    void arrived(BoundTreeItem<T> row) {
        made.add(row);
        arrivals.add(() -> {
            if (!row.hasManySiblings() && tree.hasSelection()) {
                // It may be a new group that holds the selected row. Its arrow would soon need its children anyway.
                row.branch().demand(row.isExpanded());
            }
            return List.of(new Arrival<>(requireNonNull(row.above), row.getValue(), row));
        });
    }

    void hiddenChanged(BoundTreeItem<T> parent, List<? extends T> was, List<? extends T> is) {
        arrivals.add(() -> {
            Set<@Nullable Object> known = new HashSet<>();
            was.forEach(item -> known.add(key.apply(item)));
            return is.stream()
                    .filter(item -> !known.contains(key.apply(item)))
                    .map(item -> new Arrival<T>(parent, item, null))
                    .toList();
        });
    }

    /** Pairs the rows that have left, and that were open or are followed, with the items that have arrived. */
    void findMoves() {
        Set<BoundTreeItem<T>> gone = new LinkedHashSet<>();
        for (BoundTreeItem<T> row : followed.values()) {
            while (row.isDropped() && gone.add(row)) {
                row = requireNonNull(row.above);
            }
        }
        gone.addAll(leftOpen);
        Map<@Nullable Object, List<BoundTreeItem<T>>> byKey = new HashMap<>();
        gone.forEach(
                row -> byKey.computeIfAbsent(row.key, any -> new ArrayList<>()).add(row));
        // A row that is expanded here brings more arrivals.
        while (moved.size() < gone.size() && !arrivals.isEmpty()) {
            for (Arrival<T> arrival : arrivals.remove().get()) {
                byKey.getOrDefault(key.apply(arrival.item()), List.of()).stream()
                        .filter(row -> !moved.containsKey(row) && isMove(row, arrival))
                        .findFirst()
                        .ifPresent(row -> {
                            moved.put(row, arrival);
                            row.moveExpansion(arrival.parent(), arrival.item(), arrival.row());
                        });
            }
        }
    }

    /** Keys need only differ among siblings, so the key alone does not make a part of a new branch the row of an old one. */
    private boolean isMove(BoundTreeItem<T> row, Arrival<T> arrival) {
        BoundTreeItem<T> from = requireNonNull(row.above);
        return Objects.equals(row.getValue(), arrival.item())
                || successorOf(from) == arrival.parent()
                || (!from.isDropped() && !made.contains(arrival.parent()));
    }

    private @Nullable BoundTreeItem<T> successorOf(BoundTreeItem<T> row) {
        Arrival<T> arrival = moved.get(row);
        return arrival != null ? arrival.row() : row.isDropped() ? null : row;
    }

    @Override
    public IntSupplier follow(int row) {
        TreeItem<T> item = before.apply(row);
        if (!(item instanceof BoundTreeItem<T> bound)) {
            return () -> rowOf(item);
        }
        followed.put(row, bound);
        return () -> rowOf(successorOf(bound));
    }

    private int rowOf(@Nullable TreeItem<T> item) {
        return item == null ? -1 : after.applyAsInt(item);
    }

    /** An item that has moved into a collapsed branch stays selected, and waits for its row. */
    @Override
    @SuppressWarnings("unchecked") // The selected items are those of this tree.
    public <S> @Nullable S withoutRow(S item, int oldRow) {
        BoundTreeItem<T> own = followed.get(oldRow);
        for (BoundTreeItem<T> row = own; row != null && row.isDropped(); row = row.above) {
            Arrival<T> arrival = moved.get(row);
            if (arrival != null) {
                return rowOf(arrival.row()) >= 0 ? null : row == own ? (S) arrival.item() : item;
            }
        }
        return RowMoves.super.withoutRow(item, oldRow);
    }

    @Override
    @SuppressWarnings("unchecked") // The selected items are those of this tree.
    public <S> @Nullable AwaitedItem<S> await(int oldRow) {
        BoundTreeItem<T> row = followed.get(oldRow);
        return row != null && row.isDropped() ? (AwaitedItem<S>) row.binding.missingRows.await(row) : null;
    }

    @Override
    public IntSupplier place(int row) {
        placed = before.apply(row);
        place = () -> row;
        return () -> place.getAsInt();
    }

    /** Finds the place of the focused row, if that or a row above it is about to leave the children of {@code parent}. */
    void beforeSplicing(BoundTreeItem<T> parent) {
        BoundTreeItem<T> gone = placed instanceof BoundTreeItem<T> bound && bound.isDropped() ? bound : null;
        while (gone != null && gone.above != parent) {
            gone = gone.above;
        }
        if (gone == null) {
            return;
        }
        placed = null;
        List<TreeItem<T>> old = parent.childList();
        int index = old.indexOf(gone);
        int first = index;
        while (first > 0 && ((BoundTreeItem<T>) old.get(first - 1)).isDropped()) {
            first--;
        }
        // Among the rows that replace a run of removed ones, it keeps its distance from the start of the run.
        List<BoundTreeItem<T>> now = parent.branch().rows();
        int start = first == 0 ? 0 : now.indexOf(old.get(first - 1)) + 1;
        int target = start;
        while (target < Math.min(now.size(), start + index - first) && made.contains(now.get(target))) {
            target++;
        }
        TreeItem<T> sibling = target < now.size() ? now.get(target) : null;
        place = () -> sibling != null ? rowOf(sibling) : rowAfter(parent);
    }

    private int rowAfter(TreeItem<T> branch) {
        for (TreeItem<T> item = branch; item != null; item = item.getParent()) {
            if (item.nextSibling() != null) {
                return rowOf(item.nextSibling());
            }
        }
        return tree.size();
    }

    @Override
    public IntStream arrivals() {
        return IntStream.range(0, tree.size());
    }

    @Override
    public boolean upsetsModel(List<RowControl.Position> selected) {
        return false;
    }
}
