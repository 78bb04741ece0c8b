package reatom.core.collection;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable B-tree of items in order of position. An edit copies the O(log n) nodes on its path and shares the others.
 * All leaves have the same depth, and only the root of an empty tree is empty.
 *
 * @param <T> the type of the items
 */
public final class BTree<T> implements Iterable<T> {
    /** Wider nodes take less memory, but an edit copies more, and a query compares all neighbours in a node that changed. */
    private static final int MAX_WIDTH = 16;

    /** An edit that leaves a node narrower than this joins it with a neighbour. */
    private static final int MIN_WIDTH = 6;

    /** An edit on a path costs about as much as copying this many items. */
    private static final int EDIT_COST = 32;

    private static final Object[] NONE = {};
    private static final BTree<?> EMPTY = leaf(NONE);

    /** The items of a leaf, or the children of a branch. */
    private final Object[] slots;

    /** For each child, the number of items up to its end. Null in a leaf. */
    private final int @Nullable [] ends;

    /** The first item under each slot, so that a search fetches only the nodes on its path. In a leaf, the slots. */
    private final Object[] firsts;

    private @Nullable Object attachment;

    private BTree(Object[] slots, int @Nullable [] ends, Object[] firsts) {
        this.slots = slots;
        this.ends = ends;
        this.firsts = firsts;
    }

    /** Returns the tree of no items. */
    public static <T> BTree<T> empty() {
        return cast(EMPTY);
    }

    /** Returns a tree of a copy of {@code items}. */
    public static <T> BTree<T> of(Collection<? extends T> items) {
        return ofArray(items.toArray());
    }

    /** Returns a tree of {@code items}, an array that the caller must not change afterwards. */
    public static <T> BTree<T> ofArray(Object[] items) {
        return root(BTree.<T>leaf(items));
    }

    /** Returns whether so many edits cost more than building a tree of {@code size} items anew. */
    public static boolean favoursRebuilding(int edits, int size) {
        return edits > 2 + size / EDIT_COST;
    }

    /** Returns the number of items. */
    public int size() {
        return ends == null ? slots.length : ends[ends.length - 1];
    }

    /** Returns the item at {@code index}, which must exist. */
    public T get(int index) {
        BTree<T> node = this;
        int rest = index;
        while (!node.isLeaf()) {
            int slot = node.slotOf(rest);
            rest -= node.start(slot);
            node = node.child(slot);
        }
        return node.item(rest);
    }

    /** Returns the items at {@code indexes} in a new array. */
    public Object[] itemsAt(int[] indexes) {
        Object[] all = indexes.length > 2 + size() / 8 ? toArray() : null;
        Object[] items = new Object[indexes.length];
        for (int i = 0; i < items.length; i++) {
            items[i] = all != null ? all[indexes[i]] : get(indexes[i]);
        }
        return items;
    }

    /** Returns the number of items that pass {@code isBefore}. They must all stand before those that do not. */
    public int search(Predicate<? super T> isBefore) {
        BTree<T> node = this;
        int passed = 0;
        while (true) {
            boolean leaf = node.isLeaf();
            int low = leaf ? 0 : 1;
            int high = node.firsts.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (isBefore.test(cast(node.firsts[middle]))) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            if (leaf) {
                return passed + low;
            }
            passed += node.start(low - 1);
            node = node.child(low - 1);
        }
    }

    /** Puts {@code added} in the place of the {@code removed} items from {@code index} on. */
    public BTree<T> splice(int index, int removed, Object... added) {
        return removed == 0 && added.length == 0 ? this : root(spliced(index, index + removed, added));
    }

    /** Returns this tree after an edit that puts in {@code added}. */
    public BTree<T> edited(IndexEdit edit, Object[] added) {
        return added.length == 1 && Arrays.equals(edit.vacated, edit.filled)
                ? splice(edit.filled[0], 1, added)
                : without(edit.vacated).with(edit.filled, added);
    }

    /** Removes the items at {@code indexes}, which rise. */
    public BTree<T> without(int[] indexes) {
        if (favoursRebuilding(runsIn(indexes), size())) {
            Object[] all = toArray();
            int kept = 0;
            for (int i = 0, next = 0; i < all.length; i++) {
                if (next < indexes.length && indexes[next] == i) {
                    next++;
                } else {
                    all[kept++] = all[i];
                }
            }
            return ofArray(Arrays.copyOf(all, kept));
        }
        BTree<T> tree = this;
        for (int from = 0, to; from < indexes.length; from = to) {
            to = endOfRun(indexes, from);
            tree = tree.splice(indexes[from] - from, to - from, NONE);
        }
        return tree;
    }

    /** Inserts {@code items} so that they have {@code indexes}, which rise. */
    public BTree<T> with(int[] indexes, Object[] items) {
        if (favoursRebuilding(runsIn(indexes), size())) {
            Object[] old = toArray();
            Object[] all = new Object[old.length + items.length];
            for (int i = 0, next = 0; i < all.length; i++) {
                all[i] = next < indexes.length && indexes[next] == i ? items[next++] : old[i - next];
            }
            return ofArray(all);
        }
        BTree<T> tree = this;
        for (int from = 0, to; from < indexes.length; from = to) {
            to = endOfRun(indexes, from);
            tree = tree.splice(indexes[from], 0, Arrays.copyOfRange(items, from, to));
        }
        return tree;
    }

    /** Returns where the run of consecutive numbers ends that starts at {@code indexes[from]}. */
    public static int endOfRun(int[] indexes, int from) {
        int to = from + 1;
        while (to < indexes.length && indexes[to] == indexes[to - 1] + 1) {
            to++;
        }
        return to;
    }

    private static int runsIn(int[] indexes) {
        int runs = 0;
        for (int from = 0; from < indexes.length; from = endOfRun(indexes, from)) {
            runs++;
        }
        return runs;
    }

    /** Returns a node of this height but of any width, which the caller packs into proper ones. */
    private BTree<T> spliced(int from, int to, Object[] added) {
        if (ends == null) {
            return leaf(replace(slots, from, to, added));
        }
        int low = slotOf(from);
        int high = to > from ? slotOf(to - 1) : low;
        BTree<T> edited = child(low).spliced(from - start(low), Math.min(to, ends[low]) - start(low), added);
        Object[] inner = edited.slots;
        if (low == high && inner.length >= MIN_WIDTH && inner.length <= MAX_WIDTH) {
            Object[] children = slots.clone();
            children[low] = edited;
            int[] shifted = ends.clone();
            for (int slot = low; slot < shifted.length; slot++) {
                shifted[slot] += added.length - (to - from);
            }
            return new BTree<>(children, shifted, firstsWith(firsts, low, edited));
        }
        if (high > low) {
            inner = concat(inner, child(high).spliced(0, to - start(high), NONE).slots);
        }
        if (inner.length < MIN_WIDTH && high + 1 < slots.length) {
            inner = concat(inner, child(++high).slots);
        } else if (inner.length < MIN_WIDTH && low > 0) {
            inner = concat(child(--low).slots, inner);
        }
        return branch(replace(slots, low, high + 1, pack(inner, child(0).isLeaf())));
    }

    private static <T> BTree<T> root(BTree<T> loose) {
        BTree<T> node = loose;
        while (node.slots.length > MAX_WIDTH) {
            node = branch(pack(node.slots, node.isLeaf()));
        }
        while (node.slots.length == 1 && !node.isLeaf()) {
            node = node.child(0);
        }
        return node.slots.length == 0 ? empty() : node;
    }

    /** Deals {@code slots} evenly to as few nodes as can hold them. */
    private static Object[] pack(Object[] slots, boolean leaves) {
        Object[] nodes = new Object[(slots.length + MAX_WIDTH - 1) / MAX_WIDTH];
        for (int i = 0, from = 0; i < nodes.length; i++) {
            int to = from + (slots.length - from) / (nodes.length - i);
            Object[] part = Arrays.copyOfRange(slots, from, to, Object[].class);
            nodes[i] = leaves ? leaf(part) : branch(part);
            from = to;
        }
        return nodes;
    }

    private static <T> BTree<T> leaf(Object[] items) {
        return new BTree<>(items, null, items);
    }

    /** Most edits leave a child's first item alone, and then share the array. */
    private static Object[] firstsWith(Object[] firsts, int slot, BTree<?> child) {
        return firsts[slot] == child.firsts[0] ? firsts : replace(firsts, slot, slot + 1, child.firsts[0]);
    }

    private static <T> BTree<T> branch(Object[] children) {
        int[] ends = new int[children.length];
        Object[] firsts = new Object[children.length];
        for (int i = 0, size = 0; i < ends.length; i++) {
            size += ((BTree<?>) children[i]).size();
            ends[i] = size;
            firsts[i] = ((BTree<?>) children[i]).firsts[0];
        }
        return new BTree<>(children, ends, firsts);
    }

    static Object[] replace(Object[] old, int from, int to, Object... added) {
        Object[] result = new Object[old.length - (to - from) + added.length];
        System.arraycopy(old, 0, result, 0, from);
        System.arraycopy(added, 0, result, from, added.length);
        System.arraycopy(old, to, result, from + added.length, old.length - to);
        return result;
    }

    private static Object[] concat(Object[] first, Object[] second) {
        return replace(first, first.length, first.length, second);
    }

    /** Returns the child that holds {@code index}, or the last one for the index past the end. */
    private int slotOf(int index) {
        int slot = 0;
        while (ends != null && slot < ends.length - 1 && ends[slot] <= index) {
            slot++;
        }
        return slot;
    }

    /** Returns whether the slots of this node hold items, and not children. */
    public boolean isLeaf() {
        return ends == null;
    }

    /** Returns the number of slots. */
    public int width() {
        return slots.length;
    }

    /** Returns the number of items before a slot. */
    public int start(int slot) {
        return ends == null || slot == 0 ? slot : ends[slot - 1];
    }

    /** Returns a child of a branch. */
    public BTree<T> child(int slot) {
        return cast(slots[slot]);
    }

    /** Returns an item of a leaf. */
    public T item(int slot) {
        return cast(slots[slot]);
    }

    /** Returns what was attached to this node. The nodes that an edit makes have nothing. */
    public @Nullable Object attachment() {
        return attachment;
    }

    /** Attaches data to a node that is not empty. Only the tree's maker may, as there is room for one. */
    public void attach(Object data) {
        attachment = data;
    }

    /** Returns the items in a new array. */
    public Object[] toArray() {
        Object[] items = new Object[size()];
        copyTo(items, 0);
        return items;
    }

    private void copyTo(Object[] items, int index) {
        if (isLeaf()) {
            System.arraycopy(slots, 0, items, index, slots.length);
        } else {
            for (int slot = 0; slot < slots.length; slot++) {
                child(slot).copyTo(items, index + start(slot));
            }
        }
    }

    @Override
    public Iterator<T> iterator() {
        return new Iterator<>() {
            private Object[] leaf = NONE;
            private int slot;
            private int passed;

            @Override
            public boolean hasNext() {
                return slot < leaf.length || passed + slot < size();
            }

            @Override
            public T next() {
                if (slot == leaf.length) {
                    if (!hasNext()) {
                        throw new NoSuchElementException();
                    }
                    passed += slot;
                    slot = 0;
                    leaf = leafFrom(passed);
                }
                return cast(leaf[slot++]);
            }
        };
    }

    private Object[] leafFrom(int index) {
        int slot = slotOf(index);
        return isLeaf() ? slots : child(slot).leafFrom(index - start(slot));
    }

    /** Gives a slot its type back. An item may be null where its type allows that. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    static <V> V cast(@Nullable Object slot) {
        return (V) slot;
    }
}
